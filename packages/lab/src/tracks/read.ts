// From the files of a tracker to tracks, with a note of everything that was assumed, mended or left out.

import { basename, parse } from "node:path";
import { count, figure } from "@flockwork/analysis";
import {
  type Dimensions,
  type Recording,
  sum,
  type Track,
  type Tracks,
  type TracksConfig,
} from "@flockwork/core";
import { bisectLeft } from "d3-array";
import { InputError } from "../errors/errors.ts";
import { printable } from "../errors/suggest.ts";
import { LIMITS } from "../input/limits.ts";
import { LARGE } from "../schema/keys.ts";
import { readTrackFile, trackFilesIn } from "./files.ts";
import {
  type FrameTiming,
  frameTimingOf,
  inFrames,
  inSeconds,
  putInOrder,
  startOf,
  timingNotes,
} from "./frame-timing.ts";
import { LONG_ABSENCE, withoutJumps } from "./jumps.ts";
import { chooseDimensions, keepOnePart, projectToMetres } from "./positions.ts";
import { absenceNotes, degreeNotes, gapNotes, nameNotes, stillNotes } from "./quality-notes.ts";
import { byName, groupedBy, type NoteListener, type Series, type TrackFile } from "./track-file.ts";

/** The group of animals whose file names none. */
const UNNAMED = "blue";

export interface ReadTracks {
  tracks: Tracks;
  notes: string[];
  /** Whether the files were written by `simulate --trace`, so that the tracks lie in a model's own world. */
  trace: boolean;
}

/**
 * Joins the series of several files. If each file has one animal, as with GPS collars, they are taken as one recording
 * with a shared clock. Otherwise each file has recordings of its own.
 */
function joined(files: TrackFile[], tell: NoteListener): Series[] {
  const [first] = files;
  const odd = files.find(({ unit }) => unit !== first.unit);
  if (odd)
    throw new InputError(
      `${first.path} has its positions in ${first.unit || "no named unit"} and ${odd.path} in ${odd.unit || "no named unit"}, so they cannot be read together.`,
    );
  const singles = files.every(
    ({ series, wholeRecordings }) =>
      !wholeRecordings && new Set(series.map(({ group, id }) => `${group}\0${id}`)).size === 1,
  );
  if (files.length > 1)
    tell(
      singles
        ? `Each of the ${files.length} files is one animal, and they share a clock.`
        : `Each of the ${files.length} files has its own recordings.`,
    );
  const stems = files.map(({ path }) => parse(path).name);
  return files
    .flatMap(({ series, path }, i) => {
      const stem = files.length === 1 ? "" : new Set(stems).size === files.length ? stems[i] : path;
      return series.map((one) => ({
        ...one,
        group: one.group || UNNAMED,
        ...(singles ? { id: stem || one.id } : { recording: `${stem} ${one.recording}`.trim() }),
      }));
    })
    .sort((a, b) => byName(a.group, b.group) || byName(a.id, b.id));
}

/** A recording in which nobody is seen for a long time, such as a night, becomes several. */
function splitAtPauses(recording: Series[], { fps }: FrameTiming): Series[][] {
  const all = Float64Array.from(recording.flatMap(({ times }) => times)).sort();
  const starts = [...all.filter((time, i) => i === 0 || (time - all[i - 1]) * fps >= LONG_ABSENCE)];
  if (starts.length === 1) return [recording];
  return starts.map((start, i) =>
    recording.flatMap((one) => {
      const [from, to] = [start, starts[i + 1] ?? Infinity].map((time) =>
        bisectLeft(one.times, time),
      );
      const name = `${one.recording} (part ${i + 1})`.trim();
      return to > from
        ? {
            ...one,
            recording: name,
            times: one.times.slice(from, to),
            positions: one.positions.slice(3 * from, 3 * to),
          }
        : [];
    }),
  );
}

/** The corner and the size of the bounding box of all positions, once they are scaled. */
function boxOf(
  pieces: Series[],
  dimensions: Dimensions,
  scale: number,
): Pick<Tracks, "origin" | "extent"> {
  const [least, most] = [Infinity, -Infinity].map((start) => Array<number>(3).fill(start));
  for (const { positions } of pieces)
    for (let at = 0; at < positions.length; at++) {
      least[at % 3] = Math.min(least[at % 3], scale * positions[at]);
      most[at % 3] = Math.max(most[at % 3], scale * positions[at]);
    }
  const extent = most.map((end, axis) => end - least[axis]).slice(0, dimensions);
  if (Math.max(...extent) > LARGE / 10)
    throw new InputError(
      `The tracks span ${figure(Math.max(...extent))} units, and the limit is ${figure(LARGE / 10)}. Look for a stray coordinate, or shrink them with tracks.scale.`,
    );
  return { origin: least.slice(0, dimensions), extent };
}

function trackOf(
  { group, times, positions: from }: Series,
  origin: number[],
  scale: number,
): Track {
  const [first] = times;
  const positions = new Float32Array(origin.length * (times[times.length - 1] - first + 1)).fill(
    Number.NaN,
  );
  for (const [row, frame] of times.entries())
    for (let axis = 0; axis < origin.length; axis++)
      positions[origin.length * (frame - first) + axis] =
        scale * from[3 * row + axis] - origin[axis];
  return { group: printable(group), first, places: positions };
}

/** Reads files, and gives each note once, however many of the files it applies to. */
function readAll(paths: string[], config: TracksConfig, tell: NoteListener): TrackFile[] {
  const told = new Map<string, string[]>();
  const names = trackFilesIn(paths, tell);
  const files = names.map((path) => {
    const own: string[] = [];
    const note: NoteListener = (text) => own.push(text);
    const file = readTrackFile(path, config, note);
    inSeconds(file, config.fps, note);
    putInOrder(file, note);
    for (const text of [`It is read as ${file.kind}.`, ...own])
      told.set(text, [...(told.get(text) ?? []), basename(path)]);
    return file;
  });
  for (const [text, about] of told)
    tell(
      names.length === 1
        ? text
        : `${about.length === names.length ? "Each file" : about.join(", ")}: ${text}`,
    );
  return files;
}

export function readTracks(paths: string[], config: TracksConfig): ReadTracks {
  const notes: string[] = [];
  const tell: NoteListener = (note) => notes.push(printable(note));
  const files = readAll(paths, config, tell);
  keepOnePart(files, config.part, tell);
  const dimensions = chooseDimensions(files, config.dimensions, tell);
  const whole = groupedBy(joined(files, tell), "recording");
  if (files[0].unit === "degrees") projectToMetres(files, tell);
  const timing = frameTimingOf(whole);
  const { fps } = timing;
  for (const note of timingNotes(timing, files, config.fps)) tell(note);
  const parted = whole.flatMap((recording) => splitAtPauses(recording, timing));
  if (parted.length > whole.length)
    tell(
      `Where nobody is seen for ${figure(LONG_ABSENCE / fps)} s or more, a new recording begins.`,
    );

  const framed = parted.map((recording) => {
    const start = startOf(recording);
    const end = recording.reduce(
      (last, { times }) => Math.max(last, times[times.length - 1]),
      start,
    );
    const series = recording.map((one) => inFrames(one, start, timing));
    return { name: recording[0].recording, frames: Math.round((end - start) * fps) + 1, series };
  });
  const all = framed.flatMap(({ series }) => series);
  const seen = all.filter(({ times }) => times.length > 0);
  if (seen.length < all.length)
    tell(
      `It leaves out ${count(all.length - seen.length, "animal that is", "animals that are")} never seen.`,
    );
  const trace = files.every((file) => file.trace);
  const pieces = withoutJumps(seen, config, { fps, trace }, tell);
  if (pieces.length === 0)
    throw new InputError(`${files[0].path} has no position at which an animal is seen.`);
  const positions = sum(pieces.map(({ times }) => times[times.length - 1] - times[0] + 1));
  if (Math.max(positions, sum(framed.map(({ frames }) => frames))) > LIMITS.trackPositions)
    throw new InputError(
      `The tracks have ${count(positions, "position")} at ${figure(fps)} frames a second, and the limit is ${LIMITS.trackPositions.toLocaleString("en-US")}. Use fewer recordings, or only every second frame.`,
    );
  const gap = config.gap === null ? Math.max(2, Math.round(fps / 2)) : Math.round(config.gap * fps);
  for (const note of [
    ...gapNotes(pieces, gap, fps),
    ...absenceNotes(framed),
    ...stillNotes(seen),
    ...nameNotes(seen),
  ])
    tell(note);

  const box = boxOf(pieces, dimensions, config.scale);
  if (config.scale === 1 && !trace) for (const note of degreeNotes(box, files[0].unit)) tell(note);
  const byRecording = new Map(groupedBy(pieces, "recording").map((own) => [own[0].recording, own]));
  const recordings = framed.map(
    ({ name, frames }): Recording => ({
      name: printable(name),
      frames,
      tracks: (byRecording.get(name) ?? []).map((piece) =>
        trackOf(piece, box.origin, config.scale),
      ),
    }),
  );
  const groups = groupedBy(seen, "group").map((group) => ({
    name: printable(group[0].group),
    count: groupedBy(group, "recording").reduce((most, { length }) => Math.max(most, length), 0),
  }));
  const unit = config.scale === 1 ? files[0].unit.replace("degrees", "m") : "";
  return {
    tracks: { fps, dimensions, unit, ...box, gap, groups, recordings },
    notes,
    trace,
  };
}
