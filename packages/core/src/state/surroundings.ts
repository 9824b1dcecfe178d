import type { Quirks } from "../scenario/quirks.ts";
import type { WorldConfig } from "../scenario/scenario.ts";
import type { Terrain } from "../space/terrain.ts";
import type { Flock } from "./flock.ts";

export const EVENT_KINDS = ["ate", "died", "caught", "arrived"] as const;
export type EventKind = (typeof EVENT_KINDS)[number];

/** `by` is the id of the patch that the boid ate from, or the id of the boid of `hunters` that caught it. */
export type BoidListener = (flock: Flock, row: number, by?: number, hunters?: Flock) => void;

/** All that a force, or a rule in life/, may know besides the flock that it acts on. */
export interface Surroundings {
  readonly config: WorldConfig;
  readonly terrain: Terrain;
  readonly quirks: Quirks;
  readonly flocks: readonly Flock[];
  /** Steps taken. */
  readonly clock: { step: number };
  /** The listener for each kind of event. Listeners are called in the middle of a step. */
  readonly listeners: Partial<Record<EventKind, BoidListener>>;
}
