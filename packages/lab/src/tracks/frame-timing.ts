// Finds the frame rate of some tracks, and assigns each observation to a frame.

import { count, figure, quantile } from "@flockwork/analysis";
import { sum } from "@flockwork/core";
import { InputError } from "../errors/errors.ts";
import { quoted } from "../errors/suggest.ts";
import type { NoteListener, Series, TrackFile } from "./track-file.ts";

/** A time that is within this fraction of a frame from a whole frame counts as on that frame, and merely rounded. */
const ROUNDING = 0.2;
/**
 * If more than this share of the rows contradict each other, a column that tells animals apart must have been missed.
 */
const MOST_CLASHES = 0.05;

/** Changes the times of a file from frames to seconds, where it has frames. */
export function inSeconds(file: TrackFile, given: number | null, tell: NoteListener): void {
  const counts = file.series.every(({ times }) =>
    times.every((time) => Number.isInteger(time) && time < 1e9),
  );
  // Some trackers call the frame's number its time.
  if (file.timeUnit === "seconds" && !(counts && given !== null && given !== 1)) {
    if (counts && given === null)
      tell(
        "Its times are whole numbers, and are taken as seconds. If they count frames, set tracks.fps.",
      );
    return;
  }
  const fps = given ?? file.fps;
  if (fps === undefined)
    throw new InputError(
      `${file.path} counts frames, but does not say how many there are in a second. Give its frame rate, as in --set tracks.fps=25.`,
    );
  if (file.timeUnit === "seconds")
    tell("Its times are whole numbers and tracks.fps is given, so they are taken to count frames.");
  else if (file.fps && file.fps !== fps)
    tell(`It says that it has ${file.fps} frames a second, but tracks.fps makes that ${fps}.`);
  for (const one of file.series) one.times = one.times.map((frame) => frame / fps);
  Object.assign(file, { timeUnit: "frames", fps });
}

/** Sorts each series by time, and leaves it one row for each time. */
export function putInOrder({ path, series }: TrackFile, tell: NoteListener): void {
  const rows = sum(series.map(({ times }) => times.length));
  let [shuffled, repeats, clashes, example] = [false, 0, 0, ""];
  for (const one of series) {
    const { times, positions } = one;
    if (times.every((time, i) => i === 0 || time > times[i - 1])) continue;
    shuffled ||= times.some((time, i) => time < times[i - 1]);
    Object.assign(one, { times: [], positions: [] });
    let clashed = false;
    for (const row of [...times.keys()].sort((a, b) => times[a] - times[b])) {
      const [position, last] = [positions.slice(3 * row, 3 * row + 3), one.positions.length - 3];
      if (one.times.at(-1) !== times[row]) {
        one.times.push(times[row]);
        one.positions.push(...position);
        clashed = false;
      } else if (
        Number.isNaN(position[0]) ||
        position.every((part, axis) => Object.is(part, one.positions[last + axis]))
      )
        repeats++;
      else if (Number.isNaN(one.positions[last]) && !clashed) {
        one.positions.splice(last, 3, ...position);
        repeats++;
      } else {
        [one.positions[last], clashed] = [Number.NaN, true];
        clashes++;
        example ||= `${one.id ? `the animal ${quoted(one.id)}` : "its one animal"} at ${Number(times[row].toFixed(3))} s`;
      }
    }
  }
  if (clashes > MOST_CLASHES * rows)
    throw new InputError(
      `${path} gives an animal two different positions at one time in ${count(clashes, "row")}, such as ${example}. If a column tells the animals or the recordings apart, name it with --set tracks.columns.id=NAME or --set tracks.columns.recording=NAME. If the times are rounded too much, save them with more digits.`,
    );
  if (shuffled) tell("Its rows were not in the order of time, and have been sorted.");
  if (repeats > 0)
    tell(
      `It leaves out ${count(repeats, "row that only repeats", "rows that only repeat")} another.`,
    );
  if (clashes > 0)
    tell(
      `${count(clashes, "row gives", "rows give")} a second position for the same time, such as for ${example}. Neither position is used.`,
    );
}

export interface FrameTiming {
  fps: number;
  /** Every time lies on a frame, but for rounding. */
  regular: boolean;
}

export function startOf(recording: Series[]): number {
  return recording.reduce((first, { times }) => Math.min(first, times[0]), Infinity);
}

export function frameTimingOf(recordings: Series[][]): FrameTiming {
  const steps = recordings
    .flat()
    .flatMap(({ times }) => times.slice(1).map((time, i) => time - times[i]));
  if (steps.length === 0)
    throw new InputError(
      "No animal is seen in more than one frame, so there is no movement to measure. If one column holds the animals' names, name it with --set tracks.columns.id=NAME.",
    );
  const usual = quantile(
    steps.filter((_, i) => i % Math.ceil(steps.length / 10_000) === 0),
    0.5,
  );
  const single = steps.filter((step) => Math.round(step / usual) === 1);
  const rough = single.length > 0 ? single.length / sum(single) : 1 / usual;
  const fine = sum(steps.map((step) => Math.round(step * rough))) / sum(steps);
  const onFrames = (fps: number): boolean =>
    recordings.every((recording) => {
      const start = startOf(recording);
      return recording.every(({ times }) =>
        times.every(
          (time) => Math.abs((time - start) * fps - Math.round((time - start) * fps)) <= ROUNDING,
        ),
      );
    });
  // Tries the rate, and the interval between frames, with more and more digits, until every time falls on a frame.
  const fps = [2, 3, 4, 5, 7, 12]
    .flatMap((digits) => [
      Number(fine.toPrecision(digits)),
      1 / Number((1 / fine).toPrecision(digits)),
    ])
    .find(
      (rate) =>
        Math.abs(rate / fine - 1) < 0.002 &&
        steps.every((step) => step * rate > 0.5) &&
        onFrames(rate),
    );
  return fps
    ? { fps, regular: true }
    : { fps: 1 / Number((1 / rough).toPrecision(2)), regular: false };
}

export function timingNotes(
  { fps, regular }: FrameTiming,
  files: TrackFile[],
  given: number | null,
): string[] {
  const [{ timeUnit, fps: own = fps }] = files;
  const differs = (rate: number): boolean => Math.abs(rate / fps - 1) > 0.01;
  return [
    !regular &&
      `The times are uneven, so each animal has been placed every ${figure(1 / fps)} s from its last two known positions. A later one is never used, since a forecast must not see ahead.`,
    timeUnit === "seconds" &&
      given !== null &&
      differs(given) &&
      `tracks.fps is not used, since the tracks have times, which make ${figure(fps)} frames a second.`,
    regular &&
      timeUnit === "frames" &&
      differs(own) &&
      `The tracks have only one frame in ${figure(own / fps)}, which leaves ${figure(fps)} a second.`,
  ].filter((note) => note !== false);
}

/**
 * How unevenly timed observations are extrapolated, in frames. A position is carried on in a straight line for at most
 * `most`, with a velocity that is measured over an interval from `shortest` to `longest`.
 */
const EXTRAPOLATION = { most: 1.5, shortest: 0.4, longest: 3 };
/** An observation that is this close to a frame, in frames, counts as made on it. */
const ON_TIME = 1e-3;

/**
 * Estimates an animal's position in each frame from earlier observations only, since a forecast must not see the
 * future.
 */
function resampled({
  times: moments,
  positions: from,
}: Series): Pick<Series, "times" | "positions"> {
  const [times, positions]: number[][] = [[], []];
  for (const [row, moment] of moments.entries()) {
    let before = row;
    while (before > 0 && moment - moments[before] < EXTRAPOLATION.shortest) before--;
    const span = moment - moments[before];
    const carries =
      span >= EXTRAPOLATION.shortest && span <= EXTRAPOLATION.longest && row + 1 < moments.length;
    const end = Math.min(
      moment + (carries ? EXTRAPOLATION.most : ON_TIME),
      (moments[row + 1] ?? Infinity) - ON_TIME,
    );
    for (let frame = Math.max(0, Math.ceil(moment - ON_TIME)); frame < end; frame++) {
      const ahead = carries ? (frame - moment) / span : 0;
      times.push(frame);
      for (let axis = 0; axis < 3; axis++)
        positions.push(
          from[3 * row + axis] + ahead * (from[3 * row + axis] - from[3 * before + axis]),
        );
    }
  }
  return { times, positions };
}

/** A series with its times as whole frames from `start`, and only the rows in which the animal was seen. */
export function inFrames(series: Series, start: number, { fps, regular }: FrameTiming): Series {
  const seen: Series = { ...series, times: [], positions: [] };
  for (const [row, time] of series.times.entries()) {
    const [x, y, z] = [
      series.positions[3 * row],
      series.positions[3 * row + 1],
      series.positions[3 * row + 2],
    ];
    const moment = regular ? Math.round((time - start) * fps) : (time - start) * fps;
    if (!Number.isFinite(x + y + z)) continue;
    seen.times.push(moment);
    seen.positions.push(x, y, z);
  }
  return regular ? seen : { ...seen, ...resampled(seen) };
}
