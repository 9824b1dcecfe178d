// A tracker that swaps two animals, or loses one for a moment, leaves a jump that no animal could have made. The track
// is cut there. The pieces are as useful as whole tracks, since a model does not depend on which animal is which.

import { count, figure, quantile } from "@flockwork/analysis";
import { sum, type TracksConfig } from "@flockwork/core";
import { quoted } from "../errors/suggest.ts";
import { groupedBy, type NoteListener, type Series } from "./track-file.ts";

/**
 * A move is a jump if it is `ofAll` times as fast as the 90th percentile of all moves, and `ofNear` times as fast as
 * the typical move among the `NEAR` on either side of it.
 */
const TIMES = { ofAll: 4, ofNear: 5 };
const NEAR = 3;
/** A track is also cut where its animal is gone for this many frames, which saves storing them. */
export const LONG_ABSENCE = 1000;

/** The speed of the move to each observation from the one before, in units of length a frame. */
function speedsOf({ times, positions }: Series): number[] {
  return times.slice(1).map((time, i) => {
    const at = 3 * i;
    const [x, y, z] = [
      positions[at + 3] - positions[at],
      positions[at + 4] - positions[at + 1],
      positions[at + 5] - positions[at + 2],
    ];
    return Math.sqrt(x * x + y * y + z * z) / (time - times[i]);
  });
}

/**
 * Whether a piece is a single position, or stays at one such as (0, 0) or (-1, -1), which some trackers write for an
 * animal that they have lost.
 */
function isStray({ times, positions }: Series): boolean {
  return times.length < 2 || positions.every((part, at) => at % 3 === 2 || part === positions[0]);
}

interface CutSeries {
  pieces: Series[];
  /** The series and the frame of each jump. */
  jumps: [Series, number][];
  /** How many observations were left out as strays next to a jump. */
  strays: number;
}

/** Cuts the series of one group. `fastest` is in units of length a frame. */
function cutAtJumps(group: Series[], fastest: number | null): CutSeries {
  const speeds = group.map(speedsOf);
  const moving = speeds.flat().filter((speed) => speed > 0);
  const sample = moving.filter((_, i) => i % Math.ceil(moving.length / 20_000) === 0);
  const limit = fastest ?? (sample.length > 0 ? TIMES.ofAll * quantile(sample, 0.9) : Infinity);
  const cuts: CutSeries = { pieces: [], jumps: [], strays: 0 };
  for (const [i, series] of group.entries()) {
    const { times, positions } = series;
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
        positions: positions.slice(3 * from, 3 * to),
      };
      if ((jumps || jumped) && isStray(piece)) cuts.strays += to - from;
      else cuts.pieces.push(piece);
      [from, jumped] = [to, jumps];
    }
  }
  return cuts;
}

/** Cuts all series at their jumps, and gives a note if there were any. */
export function withoutJumps(
  series: Series[],
  config: TracksConfig,
  { fps, trace }: { fps: number; trace: boolean },
  tell: NoteListener,
): Series[] {
  const fastest = config.fastest && config.fastest / config.scale / fps;
  const cuts = groupedBy(series, "group").map((group) => cutAtJumps(group, fastest));
  const [jumps, strays] = [cuts.flatMap((one) => one.jumps), sum(cuts.map((one) => one.strays))];
  if (jumps.length > 0) {
    const [{ id, recording }, frame] = jumps[0];
    const where = `${id ? `by the animal ${quoted(id)} ` : ""}at ${figure(frame / fps)} s${recording ? ` of the recording ${quoted(recording)}` : ""}`;
    tell(
      `Tracks are cut at ${count(jumps.length, "jump")} too fast for an animal, as when ${trace ? "a boid crosses the edge of a world that wraps" : "a tracker swaps two identities"}. One is ${where}.${strays > 0 ? ` That leaves out ${count(strays, "stray position")}.` : ""} To set the fastest real speed yourself, use tracks.fastest.`,
    );
  }
  return cuts.flatMap(({ pieces }) => pieces);
}
