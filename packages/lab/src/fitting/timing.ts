// Chooses how far a forecast looks ahead (the horizon), and how far back it looks to estimate its first velocities (the
// look-back). Both are counted in frames here.

import { count, evenlySpaced, figure } from "@flockwork/analysis";
import {
  FEWEST_BLOCKS,
  leadIn,
  length,
  type Split,
  seenAt,
  splitOf,
  stateAt,
  sum,
  type Tracks,
} from "@flockwork/core";
import { InputError } from "../errors/errors.ts";

/**
 * The default horizon is one second, but at least `frames` frames, and short enough for `windows` windows to fit end to
 * end.
 */
const DEFAULT = { frames: 3, windows: 30 };
const TRIED = { windows: 200, lookBacks: 12 };

export function horizonOf({ fps, recordings }: Tracks, seconds: number | null): number {
  if (seconds !== null) return Math.max(1, Math.round(seconds * fps));
  const frames = recordings.map((recording) => recording.frames);
  const most = Math.min(sum(frames) / DEFAULT.windows, frames.reduce((a, b) => Math.max(a, b)) / 2);
  return Math.max(1, Math.floor(Math.min(Math.max(Math.round(fps), DEFAULT.frames), most)));
}

export function checkedSplit(tracks: Tracks, horizon: number, flocks: string[][]): Split {
  const split = splitOf(tracks, horizon, flocks);
  if (split.blocks.length >= FEWEST_BLOCKS) return split;
  const seconds = (frames: number): string => `${figure(frames / tracks.fps)} s`;
  throw new InputError(
    `The tracks are too short for a horizon of ${seconds(horizon)}. A fit needs ${FEWEST_BLOCKS} separate stretches of ${seconds(leadIn(horizon) + horizon + 1)} in which an animal is seen, to train, validate and test on. These have ${split.blocks.length}, in ${count(sum(tracks.recordings.map(({ frames }) => frames)), "frame")}. ${horizon > 1 ? "Set a shorter tracks.horizon, or give more recordings." : "Give more recordings."}`,
  );
}

/**
 * The look-back with which flying straight on forecasts the training windows best. Noisy positions favour a longer one,
 * and quick turns a shorter one.
 */
export function bestLookBack(
  tracks: Tracks,
  { blocks }: Split,
  horizon: number,
  groups: string[],
): number {
  const starts = blocks
    .filter(({ purpose }) => purpose === "training")
    .flatMap(({ recording, starts }) => starts.map((frame) => ({ recording, frame })));
  const windows = evenlySpaced(starts.length, TRIED.windows).map((i) => starts[i]);
  const lookBacks = evenlySpaced(leadIn(horizon), TRIED.lookBacks).map((i) => i + 1);
  const errors = lookBacks.map((lookBack) =>
    sum(
      windows.flatMap(({ recording, frame }) =>
        recording.tracks.map((track) => {
          const end =
            groups.includes(track.group) &&
            seenAt(track, frame - 1, tracks) &&
            seenAt(track, frame + horizon, tracks);
          const state = end && stateAt(track, frame, lookBack, tracks, seenAt);
          if (!state) return 0;
          const [x, y, z] = state.place.map(
            (part, axis) => part + (state.velocity[axis] * horizon) / tracks.fps - end[axis],
          );
          return length(x, y, z);
        }),
      ),
    ),
  );
  return lookBacks[errors.indexOf(Math.min(...errors))];
}
