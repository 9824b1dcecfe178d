import { rolesIn, type Scenario, sum } from "@flockwork/core";

/** The most boids that a match can have, in all its flocks together. */
export function boidsIn(scenario: Scenario): number {
  return sum(rolesIn(scenario).map(({ config }) => config.size));
}
