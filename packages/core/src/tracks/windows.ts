// A *window* is a stretch of a recording that a model has to forecast. Windows that are close in time are much alike,
// so the tracks are first cut into *blocks* that do not overlap, and each block serves only one purpose: training,
// validation or test. This is blocked cross-validation with a single split.

import { sum } from "../math/portable-math.ts";
import { below, stream } from "../math/random.ts";
import { type Purpose, purposeOf } from "../math/seeds.ts";
import { endOf, isSeen, type Recording, type Tracks } from "./tracks.ts";

/** With at least this many recordings, each is one block. */
const ENOUGH_RECORDINGS = 12;
/** Fewer recordings are cut into about `most` blocks, or into fewer long ones, but if possible at least `wanted`. */
const BLOCKS = { most: 24, wanted: 8 };
/** One block to train on, one to validate on, and two to give the test a confidence interval. */
export const FEWEST_BLOCKS = 4;

/** A whole recording, or a stretch of one. */
export interface Block {
  recording: Recording;
  from: number;
  to: number;
  purpose: Purpose;
  /** The frames that a window can start at. */
  starts: number[];
}

export interface Split {
  /**
   * "recording" if each block is a whole recording, and "block" if blocks are cut from them. Run files store these
   * words.
   */
  unit: "recording" | "block";
  blocks: Block[];
}

/** The frames that a block keeps before its first window, to take velocities from. */
export function leadIn(horizon: number): number {
  return Math.ceil(horizon / 2);
}

/**
 * Marks the frames at which a window can start: each of `flocks` has an animal with a velocity, whose position
 * `horizon` frames later is known.
 */
function startsIn(
  recording: Recording,
  tracks: Tracks,
  horizon: number,
  flocks: string[][],
): boolean[] {
  const marks = flocks.map((groups) => {
    const fit = new Uint8Array(recording.frames);
    for (const track of recording.tracks.filter(({ group }) => groups.includes(group)))
      for (let frame = track.first + 1, end = endOf(track, tracks) - horizon; frame < end; frame++)
        fit[frame] ||= Number(
          isSeen(track, frame - 1, tracks) &&
            isSeen(track, frame, tracks) &&
            isSeen(track, frame + horizon, tracks),
        );
    return fit;
  });
  return Array.from({ length: recording.frames }, (_, frame) => marks.every((fit) => fit[frame]));
}

/**
 * Every fourth block is for the test and every eighth for validation. With only a few blocks, the test still gets
 * two.
 */
function purposeAt(index: number, blocks: number): Purpose {
  const tested =
    blocks < BLOCKS.wanted ? [blocks >> 1, blocks - 1].includes(index) : index % 4 === 3;
  return tested ? "test" : index % 8 === 1 ? "validation" : "training";
}

/**
 * `flocks` lists the groups that make up each flock that is forecast. The split depends on no seed and on no
 * force, so every model of the same tracks is tested on the same blocks.
 */
export function splitOf(tracks: Tracks, horizon: number, flocks: string[][]): Split {
  const marks = tracks.recordings.map((recording) => startsIn(recording, tracks, horizon, flocks));
  const cut = (length: number): Omit<Block, "purpose">[] =>
    tracks.recordings
      .flatMap((recording, i) => {
        const pieces = Math.max(1, Math.floor(recording.frames / length));
        const edge = (piece: number): number => Math.floor((piece * recording.frames) / pieces);
        return Array.from({ length: pieces }, (_, piece) => {
          const [from, to, starts] = [edge(piece), edge(piece + 1), [] as number[]];
          for (let frame = from + leadIn(horizon); frame + horizon < to; frame++)
            if (marks[i][frame]) starts.push(frame);
          return { recording, from, to, starts };
        });
      })
      .filter(({ starts }) => starts.length > 0);
  const whole = cut(Infinity);
  const frames = sum(whole.map(({ to }) => to));
  const length = Math.max(
    leadIn(horizon) + horizon + 1,
    Math.min(2 * horizon + 1, Math.floor(frames / BLOCKS.wanted)),
    Math.floor(frames / BLOCKS.most),
  );
  const blocks = whole.length >= ENOUGH_RECORDINGS ? whole : cut(length);
  return {
    unit: blocks === whole ? "recording" : "block",
    blocks: blocks.map((block, i) => ({ ...block, purpose: purposeAt(i, blocks.length) })),
  };
}

export interface Window {
  block: Block;
  frame: number;
}

/** The window that a seed picks, from the blocks of the seed's purpose. Every start there is as likely as any other. */
export function windowIn({ blocks }: Split, seed: number): Window {
  const own = blocks.filter(({ purpose }) => purpose === purposeOf(seed));
  let index = below(stream(seed, "window"), sum(own.map(({ starts }) => starts.length)));
  for (const block of own) {
    if (index < block.starts.length) return { block, frame: block.starts[index] };
    index -= block.starts.length;
  }
  throw new RangeError("The tracks are too short for a window.");
}
