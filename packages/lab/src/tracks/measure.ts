// What recorded animals do, by the engine's own measures.

import { evenlySpaced, quantile } from "@flockwork/analysis";
import {
  endOf,
  length,
  mean,
  mostAtOnce,
  SNAPSHOT_MEASURES,
  SnapshotMeasurer,
  seenAt,
  statesIn,
  sum,
  type Tracks,
} from "@flockwork/core";
import { loadExperiment } from "../loading/load.ts";

/**
 * Measures are taken in every frame, or in as many evenly spaced frames as the limits on `frames` and on `pairs` of
 * animals allow. A quantile is taken from a sample of at most `sorted` values.
 */
const MOST = { frames: 20_000, pairs: 1e9, sorted: 20_000 };

export interface Measured {
  /** The most animals in one recording, and the most at one time. */
  count: number;
  atOnce: number;
  /** The mean speed from each frame to the next. */
  speed: number;
  /** Means over the frames. Animals that are never seen together have none. */
  measures: Record<string, number>;
  /** The median speed, its 5th and 95th percentiles, and the median distance to the nearest neighbour. */
  usual: { speed: number; slow: number; fast: number; spacing: number | null };
}

function quantileOf(values: number[], share: number): number {
  return quantile(
    evenlySpaced(values.length, MOST.sorted).map((i) => values[i]),
    share,
  );
}

function speedsIn(tracks: Tracks, groups: string[]): number[] {
  const speeds: number[] = [];
  for (const track of tracks.recordings.flatMap((recording) => recording.tracks))
    for (
      let frame = track.first + 1;
      groups.includes(track.group) && frame < endOf(track, tracks);
      frame++
    ) {
      const [from, to] = [seenAt(track, frame - 1, tracks), seenAt(track, frame, tracks)];
      if (from && to)
        speeds.push(tracks.fps * length(to[0] - from[0], to[1] - from[1], to[2] - from[2]));
    }
  return speeds.length > 0 ? speeds : [0];
}

/** Measures the animals of some groups as one flock. `frames` is the most frames to look at. */
export function measureGroups(tracks: Tracks, groups: string[], frames = MOST.frames): Measured {
  const atOnce = mostAtOnce(tracks, groups);
  const blank = loadExperiment("blank");
  const side = Math.max(...tracks.extent) || 1;
  const world = {
    ...blank.world,
    width: side,
    height: side,
    depth: tracks.dimensions === 3 ? side : null,
    edges: "bounce" as const,
  };
  const measurer = new SnapshotMeasurer({ ...blank, world }, atOnce);
  const all = sum(tracks.recordings.map((recording) => recording.frames));
  const stride = Math.ceil(all / Math.max(3, Math.min(frames, MOST.pairs / atOnce ** 2)));
  const looks = tracks.recordings.flatMap((recording) => {
    const own = [];
    for (let frame = 1; atOnce > 1 && frame < recording.frames; frame += stride) {
      const animals = statesIn(recording, groups, frame, 1, tracks);
      if (animals.length > 1) own.push(measurer.measure(animals));
    }
    return own;
  });
  const means = SNAPSHOT_MEASURES.flatMap(({ name }) => {
    const values = looks
      .map(({ measures }) => measures[name])
      .filter((value) => !Number.isNaN(value));
    return values.length > 0 ? [[name, mean(values)]] : [];
  });
  const [speeds, gaps] = [speedsIn(tracks, groups), looks.flatMap((look) => look.gaps)];
  return {
    count: sum(tracks.groups.filter(({ name }) => groups.includes(name)).map(({ count }) => count)),
    atOnce,
    speed: mean(speeds),
    measures: Object.fromEntries(means),
    usual: {
      speed: quantileOf(speeds, 0.5),
      slow: quantileOf(speeds, 0.05),
      fast: quantileOf(speeds, 0.95),
      spacing: gaps.length > 0 ? quantileOf(gaps, 0.5) : null,
    },
  };
}
