// A tracker that swaps two animals, or loses one for a moment, leaves a jump that no animal could have made.
// A track is cut there. The pieces are as good as whole tracks, since a model does not ask who is who.

import { quantile } from "@flockwork/analysis";
import type { Series } from "./track-file.ts";

/** A jump is so many times as fast as nine moves in ten, and as the usual move among the few on either side of it. */
const TIMES = { ofAll: 4, ofNear: 5 };
const NEAR = 3;
/** A track is also cut where its animal is gone for this many frames, which saves storing them. */
export const LONG_ABSENCE = 1000;

/** The speed of the move to each sighting from the one before, in lengths a frame. */
function speedsOf({ times, places }: Series): number[] {
  return times.slice(1).map((time, i) => {
    const at = 3 * i;
    const [x, y, z] = [
      places[at + 3] - places[at],
      places[at + 4] - places[at + 1],
      places[at + 5] - places[at + 2],
    ];
    return Math.sqrt(x * x + y * y + z * z) / (time - times[i]);
  });
}

/** One lone place, or a stay at a place such as (0, 0) or (-1, -1), which some trackers write for an animal that they have lost. */
function isStray({ times, places }: Series): boolean {
  return times.length < 2 || places.every((part, at) => at % 3 === 2 || part === places[0]);
}

export interface Cuts {
  pieces: Series[];
  /** The series and the frame of each jump. */
  jumps: [Series, number][];
  /** How many sightings were left out because they lay between two jumps. */
  strays: number;
}

/** Cuts the series of one group. `fastest` is in lengths a frame. */
export function cutAtJumps(group: Series[], fastest: number | null): Cuts {
  const speeds = group.map(speedsOf);
  const moving = speeds.flat().filter((speed) => speed > 0);
  const sample = moving.filter((_, i) => i % Math.ceil(moving.length / 20_000) === 0);
  const limit = fastest ?? (sample.length > 0 ? TIMES.ofAll * quantile(sample, 0.9) : Infinity);
  const cuts: Cuts = { pieces: [], jumps: [], strays: 0 };
  for (const [i, series] of group.entries()) {
    const { times, places } = series;
    const isJump = (move: number): boolean =>
      speeds[i][move] > limit &&
      (fastest !== null ||
        speeds[i][move] >
          TIMES.ofNear * quantile(speeds[i].slice(Math.max(0, move - NEAR), move + NEAR + 1), 0.4));
    let [from, jumped] = [0, false];
    for (let to = 1; to <= times.length; to++) {
      const jumps = to < times.length && isJump(to - 1);
      if (!jumps && times[to] - times[to - 1] < LONG_ABSENCE) continue;
      if (jumps) cuts.jumps.push([series, times[to]]);
      const piece = {
        ...series,
        times: times.slice(from, to),
        places: places.slice(3 * from, 3 * to),
      };
      if ((jumps || jumped) && isStray(piece)) cuts.strays += to - from;
      else cuts.pieces.push(piece);
      [from, jumped] = [to, jumps];
    }
  }
  return cuts;
}
