// Gathers what a fit needs from its scenario: the tracks, their split into blocks, and where they lie in the world.

import { rosterOf } from "../scenario/roster.ts";
import type { FlockName, Scenario } from "../scenario/scenario.ts";
import { tracksBy } from "./store.ts";
import type { Tracks } from "./tracks.ts";
import { type Split, splitOf } from "./windows.ts";

export interface Fitting {
  tracks: Tracks;
  split: Split;
  /** How far ahead a forecast goes, and how far back a velocity is averaged, both in frames. */
  horizon: number;
  lookBack: number;
  /** Where the tracks' origin lies in the world. */
  corner: number[];
  /** The groups of the tracks that make up a flock. */
  groupsOf(flock: FlockName): string[];
}

/** The splits that were used last, oldest first. There is a limit, since a worker may serve any number of fits. */
const splits = new Map<string, Split>();
const MOST_SPLITS = 32;

/** Undefined for a scenario that has no tracks. */
export function fittingOf(scenario: Scenario): Fitting | undefined {
  if (!scenario.tracks?.data) return undefined;
  const { data, flocks, ...config } = scenario.tracks;
  const tracks = tracksBy(data.digest);
  const [horizon, lookBack] = [config.horizon, config.lookBack].map((seconds) =>
    Math.max(1, Math.round((seconds ?? 0) * tracks.fps)),
  );
  const groupsOf = (flock: FlockName): string[] =>
    Object.keys(flocks).filter((group) => flocks[group] === flock);
  const flying = rosterOf(scenario).flatMap(({ name, config }) =>
    config.evolve ? [groupsOf(name)] : [],
  );
  const key = JSON.stringify([data.digest, horizon, flying]);
  const split = splits.get(key) ?? splitOf(tracks, horizon, flying);
  splits.delete(key);
  splits.set(key, split);
  if (splits.size > MOST_SPLITS) splits.delete([...splits.keys()][0]);
  const corner = tracks.origin.map((part, axis) => part + (data.shift[axis] ?? 0));
  return { tracks, split, horizon, lookBack, corner, groupsOf };
}
