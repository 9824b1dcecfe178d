import type { Points } from "../kernel/tables.ts";
import type { WorldConfig } from "../scenario/scenario.ts";
import type { Terrain } from "../space/terrain.ts";

/** All that a rule may know besides the flock that it acts on. */
export interface Surroundings {
  readonly config: WorldConfig;
  readonly terrain: Terrain;
  /** Empty where there are none. */
  readonly predators: Points;
  /** Steps taken. */
  readonly clock: { step: number };
}
