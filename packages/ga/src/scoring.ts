// What two flocks are compared by.

import { atItsMost, hasRival, type Scenario } from "@flockwork/core";
import type { Experiment } from "./experiment.ts";

export type Unit = "health" | "fitness";

export interface Scoring {
  /** What `margin` is a difference in. */
  basis: Unit;
  /** What a verdict leads with: fitness, unless that ranks two flocks just as health does. */
  optimised: Unit;
}

/** Health, where there is a rival and health can be lost. */
export function marginBasis(given: Scenario): Unit {
  const scenario = atItsMost(given);
  const drains = Object.values(scenario.flocks).some(
    ({ health }) => health.drain + health.collisionDrain > 0,
  );
  return hasRival(scenario) && (drains || scenario.predators.count > 0) ? "health" : "fitness";
}

/** What each of these terms adds to a flock's lead over its rival, for a lead of 1 in health. */
const SIGNS: Record<string, number> = { self: 1, flock: 1, health: 1, rival: -1 };

/** The lead in fitness for each unit of lead in health, or null if fitness does not rise with it alone. */
export function fitnessPerHealth({ fitness, define }: Experiment): number | null {
  let rate = 0;
  for (const [name, weight] of Object.entries(fitness)) {
    if (weight === 0) continue;
    if (typeof weight !== "number" || !(name in SIGNS) || name in define.measures) return null;
    rate += SIGNS[name] * weight;
  }
  return rate > 0 ? rate : null;
}

/** `ownFitness` says that a user's function takes the place of the experiment's weights. */
export function scoringOf(experiment: Experiment, ownFitness: boolean): Scoring {
  const basis = marginBasis(experiment);
  const likeHealth = !ownFitness && fitnessPerHealth(experiment) !== null;
  return { basis, optimised: likeHealth ? basis : "fitness" };
}
