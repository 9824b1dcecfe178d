import type { Quirks } from "../scenario/quirks.ts";
import type { WorldConfig } from "../scenario/scenario.ts";
import type { Terrain } from "../space/terrain.ts";
import type { Flock } from "./flock.ts";

export const HAPPENINGS = ["ate", "died", "caught", "arrived"] as const;
export type Happening = (typeof HAPPENINGS)[number];

/** `by` is the patch that it ate from, or the id of the boid of `hunters` that caught it. */
export type Witness = (flock: Flock, row: number, by?: number, hunters?: Flock) => void;

/** All that a rule may know besides the flock that it acts on. */
export interface Surroundings {
  readonly config: WorldConfig;
  readonly terrain: Terrain;
  readonly quirks: Quirks;
  readonly flocks: readonly Flock[];
  /** Steps taken. */
  readonly clock: { step: number };
  /** Whoever is told of each kind of happening, in the middle of a step. */
  readonly witnesses: Partial<Record<Happening, Witness>>;
}
