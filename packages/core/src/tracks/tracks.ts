// Where real animals were, frame by frame. lab reads them from a tracker's files.

import type { Dimensions } from "../math/axes.ts";

/** One animal, from the frame in which it is first seen to the one in which it is last seen. */
export interface Track {
  /** The file's name for the animal's kind, such as "sheep". */
  group: string;
  first: number;
  /** The coordinates in each frame in turn, measured from the origin. They are NaN where the animal was not seen. */
  places: Float32Array;
}

/** One unbroken film, or one outing with collars. */
export interface Recording {
  name: string;
  frames: number;
  tracks: Track[];
}

export interface Tracks {
  fps: number;
  dimensions: Dimensions;
  /** The unit of length, such as "m". It is empty if the files do not say. */
  unit: string;
  /** The corner and the size of the smallest box that holds every place, in the files' coordinates. */
  origin: number[];
  extent: number[];
  /** The longest gap in a track, in frames, that is bridged by interpolation. */
  gap: number;
  /** The most animals that each group has in one recording. */
  groups: { name: string; count: number }[];
  recordings: Recording[];
}

/** The frame after a track's last. */
export function endOf(
  { first, places }: Track,
  { dimensions }: Pick<Tracks, "dimensions">,
): number {
  return first + places.length / dimensions;
}

export function isSeen(
  { first, places }: Track,
  frame: number,
  { dimensions }: Pick<Tracks, "dimensions">,
): boolean {
  const at = (frame - first) * dimensions;
  return at >= 0 && at < places.length && !Number.isNaN(places[at]);
}

/** Where an animal was seen in one frame. */
export function seenAt(track: Track, frame: number, tracks: Tracks): number[] | undefined {
  if (!isSeen(track, frame, tracks)) return undefined;
  const [{ places }, at] = [track, (frame - track.first) * tracks.dimensions];
  return [places[at], places[at + 1], tracks.dimensions === 3 ? places[at + 2] : 0];
}

/**
 * Where an animal was at any moment, counted in frames. The position is interpolated linearly between two sightings,
 * unless the gap between them is too long.
 */
export function bridgedAt(track: Track, moment: number, tracks: Tracks): number[] | undefined {
  let [before, after] = [Math.floor(moment), Math.ceil(moment)];
  if (before < track.first || after >= endOf(track, tracks)) return undefined;
  const bridges = (): boolean => after - before - 1 <= tracks.gap;
  while (bridges() && !isSeen(track, before, tracks)) before--;
  while (bridges() && !isSeen(track, after, tracks)) after++;
  const [from, to] = [seenAt(track, before, tracks), seenAt(track, after, tracks)];
  if (!from || !to || !bridges()) return undefined;
  const share = after > before ? (moment - before) / (after - before) : 0;
  return from.map((part, axis) => part + share * (to[axis] - part));
}

/** An animal's position and velocity, each with three components. */
export interface State {
  place: number[];
  velocity: number[];
}

/**
 * The velocity is the mean over the last `lookBack` frames, or over as many of them as `at` knows. It never
 * uses a later frame, since that would let a forecast see a part of what it has to predict.
 */
export function stateAt(
  track: Track,
  moment: number,
  lookBack: number,
  tracks: Tracks,
  at = bridgedAt,
): State | undefined {
  const place = at(track, moment, tracks);
  for (let back = lookBack; place && back > 0; back--) {
    const then = at(track, moment - back, tracks);
    if (then)
      return { place, velocity: place.map((part, i) => ((part - then[i]) * tracks.fps) / back) };
  }
  return undefined;
}

/** The animals of some groups that have a place and a velocity at a moment. */
export function statesIn(
  { tracks: all }: Recording,
  groups: string[],
  moment: number,
  lookBack: number,
  tracks: Tracks,
): State[] {
  return all.flatMap(
    (track) => (groups.includes(track.group) && stateAt(track, moment, lookBack, tracks)) || [],
  );
}

/** The most animals of some groups that are in a recording at one time. */
export function mostAtOnce(tracks: Tracks, groups: string[]): number {
  let most = 0;
  for (const recording of tracks.recordings) {
    const changes = new Int32Array(recording.frames + 1);
    for (const track of recording.tracks.filter(({ group }) => groups.includes(group))) {
      changes[track.first]++;
      changes[endOf(track, tracks)]--;
    }
    let present = 0;
    for (const change of changes) {
      present += change;
      most = Math.max(most, present);
    }
  }
  return most;
}
