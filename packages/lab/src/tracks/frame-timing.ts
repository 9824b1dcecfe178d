// Finds the frame rate of some tracks, and puts each sighting in its frame.

import { count, figure, quantile } from "@flockwork/analysis";
import { sum } from "@flockwork/core";
import { InputError } from "../errors/errors.ts";
import { quoted } from "../errors/suggest.ts";
import type { Series, Sightings, Tell } from "./track-file.ts";

/** A time that is within this share of a frame of one has only been rounded. */
const ROUNDING = 0.2;
/** Where more than this share of the rows contradict each other, a column must have been missed. */
const MOST_CLASHES = 0.05;

/** Changes the times of a file from frames to seconds, where it has frames. */
export function inSeconds(file: Sightings, given: number | null, tell: Tell): void {
  const counts = file.series.every(({ times }) =>
    times.every((time) => Number.isInteger(time) && time < 1e9),
  );
  // Some trackers call the frame's number its time.
  if (file.clock === "seconds" && !(counts && given !== null && given !== 1)) {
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
  if (file.clock === "seconds")
    tell("Its times are whole numbers and tracks.fps is given, so they are taken to count frames.");
  else if (file.fps && file.fps !== fps)
    tell(`It says that it has ${file.fps} frames a second, but tracks.fps makes that ${fps}.`);
  for (const one of file.series) one.times = one.times.map((frame) => frame / fps);
  Object.assign(file, { clock: "frames", fps });
}

/** Sorts each series by time, and leaves it one row for each time. */
export function putInOrder({ path, series }: Sightings, tell: Tell): void {
  const rows = sum(series.map(({ times }) => times.length));
  let [shuffled, repeats, clashes, example] = [false, 0, 0, ""];
  for (const one of series) {
    const { times, places } = one;
    if (times.every((time, i) => i === 0 || time > times[i - 1])) continue;
    shuffled ||= times.some((time, i) => time < times[i - 1]);
    Object.assign(one, { times: [], places: [] });
    let clashed = false;
    for (const row of [...times.keys()].sort((a, b) => times[a] - times[b])) {
      const [place, last] = [places.slice(3 * row, 3 * row + 3), one.places.length - 3];
      if (one.times.at(-1) !== times[row]) {
        one.times.push(times[row]);
        one.places.push(...place);
        clashed = false;
      } else if (
        Number.isNaN(place[0]) ||
        place.every((part, axis) => Object.is(part, one.places[last + axis]))
      )
        repeats++;
      else if (Number.isNaN(one.places[last]) && !clashed) {
        one.places.splice(last, 3, ...place);
        repeats++;
      } else {
        [one.places[last], clashed] = [Number.NaN, true];
        clashes++;
        example ||= `${one.id ? `the animal ${quoted(one.id)}` : "its one animal"} at ${Number(times[row].toFixed(3))} s`;
      }
    }
  }
  if (clashes > MOST_CLASHES * rows)
    throw new InputError(
      `${path} gives an animal two different places at one time in ${count(clashes, "row")}, such as ${example}. If a column tells the animals or the recordings apart, name it with --set tracks.columns.id=NAME or --set tracks.columns.recording=NAME. If the times are rounded too much, save them with more digits.`,
    );
  if (shuffled) tell("Its rows were not in the order of time, and have been sorted.");
  if (repeats > 0)
    tell(
      `It leaves out ${count(repeats, "row that only repeats", "rows that only repeat")} another.`,
    );
  if (clashes > 0)
    tell(
      `${count(clashes, "row gives", "rows give")} a second place for the same time, such as for ${example}. Neither place is used.`,
    );
}

export interface Clock {
  fps: number;
  /** Every time lies on a frame, but for rounding. */
  regular: boolean;
}

export function startOf(recording: Series[]): number {
  return recording.reduce((first, { times }) => Math.min(first, times[0]), Infinity);
}

export function clockOf(recordings: Series[][]): Clock {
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
  // The roundest rate that puts every time on a frame, or the roundest such interval between frames.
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

export function clockNotes(
  { fps, regular }: Clock,
  files: Sightings[],
  given: number | null,
): string[] {
  const [{ clock, fps: own = fps }] = files;
  const differs = (rate: number): boolean => Math.abs(rate / fps - 1) > 0.01;
  return [
    !regular &&
      `The times are uneven, so each animal has been placed every ${figure(1 / fps)} s from its last two sightings. A later sighting is never used, since a forecast must not see ahead.`,
    clock === "seconds" &&
      given !== null &&
      differs(given) &&
      `tracks.fps is not used, since the tracks have times, which make ${figure(fps)} frames a second.`,
    regular &&
      clock === "frames" &&
      differs(own) &&
      `The tracks have only one frame in ${figure(own / fps)}, which leaves ${figure(fps)} a second.`,
  ].filter((note) => note !== false);
}

/** Uneven sightings are carried on in a straight line for at most so many frames, by a velocity that is taken over so many. */
const CARRY = { most: 1.5, shortest: 0.4, longest: 3 };
/** In frames. */
const ON_TIME = 1e-3;

/** Places an animal in each frame from the sightings up to it. */
function resampled({ times: moments, places: from }: Series): Pick<Series, "times" | "places"> {
  const [times, places]: number[][] = [[], []];
  for (const [row, moment] of moments.entries()) {
    let before = row;
    while (before > 0 && moment - moments[before] < CARRY.shortest) before--;
    const span = moment - moments[before];
    const carries = span >= CARRY.shortest && span <= CARRY.longest && row + 1 < moments.length;
    const end = Math.min(
      moment + (carries ? CARRY.most : ON_TIME),
      (moments[row + 1] ?? Infinity) - ON_TIME,
    );
    for (let frame = Math.max(0, Math.ceil(moment - ON_TIME)); frame < end; frame++) {
      const ahead = carries ? (frame - moment) / span : 0;
      times.push(frame);
      for (let axis = 0; axis < 3; axis++)
        places.push(
          from[3 * row + axis] + ahead * (from[3 * row + axis] - from[3 * before + axis]),
        );
    }
  }
  return { times, places };
}

/** A series with its times as whole frames from `start`, and only the rows in which the animal was seen. */
export function inFrames(series: Series, start: number, { fps, regular }: Clock): Series {
  const seen: Series = { ...series, times: [], places: [] };
  for (const [row, time] of series.times.entries()) {
    const [x, y, z] = [
      series.places[3 * row],
      series.places[3 * row + 1],
      series.places[3 * row + 2],
    ];
    const moment = regular ? Math.round((time - start) * fps) : (time - start) * fps;
    if (!Number.isFinite(x + y + z)) continue;
    seen.times.push(moment);
    seen.places.push(x, y, z);
  }
  return regular ? seen : { ...seen, ...resampled(seen) };
}
