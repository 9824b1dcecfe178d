import type { Bounds } from "../formula/bounds.ts";
import type { Role } from "../scenario/roster.ts";
import type { FlockConfig, Scenario } from "../scenario/scenario.ts";
import type { Flock } from "../state/flock.ts";
import type { World } from "../world/world.ts";
import type { FlockStatistics } from "./flock-statistics.ts";

/** A number that describes one flock in one match. Fitness can weigh any of them. */
export interface Measure {
  name: string;
  about: string;
  /** `end` reads the final state; `average` is sampled through the match while the flock lives. */
  taken: "end" | "average";
  /** The measure's minimum and maximum, if they are not 0 and infinity. */
  bounds?(flock: FlockConfig, scenario: Scenario): Bounds;
  /** Whether reports show it for a flock of a scenario. Always, if absent. */
  relevant?(scenario: Scenario, role: Role): boolean;
  /** For an averaged measure, returning NaN skips the sample. */
  of(flock: Flock, world: World, statistics: FlockStatistics): number;
}

/** `relevant` for a measure that needs at least two boids. Reports always show it for blue, whatever blue's size. */
export const HAS_FLOCKMATES = (_scenario: Scenario, { name, config }: Role): boolean =>
  config.size > 1 || name === "blue";

/** The bounds of a share. */
export const SHARE = (): Bounds => [0, 1];

export function total(column: Float32Array, from: number, to: number): number {
  let sum = 0;
  for (let row = from; row < to; row++) sum += column[row];
  return sum;
}
