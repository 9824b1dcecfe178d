// Reduces each observation to one position: it picks a body part, decides between a plane and space, and turns degrees
// into metres.

import { count } from "@flockwork/analysis";
import { type Dimensions, mean, sum } from "@flockwork/core";
import { InputError } from "../errors/errors.ts";
import { quoted, suggest } from "../errors/suggest.ts";
import type { NoteListener, Series, TrackFile } from "./track-file.ts";

/** A body part can stand for its animal if it is seen at least this share as often as the part that is seen most. */
const OFTEN = 0.9;
/** WGS 84: the equator's radius in metres, and the square of the eccentricity. */
const EARTH = { radius: 6_378_137, e2: 0.00669437999 };
const RADIANS = Math.PI / 180;
/** Beyond this many metres from the middle, a flat map stretches lengths by a per cent or more. */
const FAR = 50_000;

/** The offset into `positions` of each row in which the animal was seen. */
function* seenOffsets({ positions }: Series): Generator<number> {
  for (let at = 0; at < positions.length; at += 3)
    if (Number.isFinite(positions[at] + positions[at + 1])) yield at;
}

/** Of the parts that are seen often, the one that lies nearest to the mean of its animal's parts. */
function centralPart(series: Series[], parts: string[]): string {
  const centres = new Map<string, number[]>();
  const keyOf = ({ recording, group, id, times }: Series, at: number): string =>
    `${recording}\0${group}\0${id}\0${times[at / 3]}`;
  for (const one of series)
    for (const at of seenOffsets(one)) {
      const [x, y, seen] = centres.get(keyOf(one, at)) ?? [0, 0, 0];
      centres.set(keyOf(one, at), [x + one.positions[at], y + one.positions[at + 1], seen + 1]);
    }
  const gaps = parts.map((part) =>
    series
      .filter((one) => one.part === part)
      .flatMap((one) =>
        Array.from(seenOffsets(one), (at) => {
          const [x, y, seen] = centres.get(keyOf(one, at)) ?? [];
          return Math.hypot(one.positions[at] - x / seen, one.positions[at + 1] - y / seen);
        }),
      ),
  );
  const most = Math.max(...gaps.map(({ length }) => length));
  const away = gaps.map((own) =>
    own.length > 0 && own.length >= OFTEN * most ? mean(own) : Infinity,
  );
  return parts[away.indexOf(Math.min(...away))];
}

/** A mean of the parts would jump whenever one of them was hidden, so one part stands for each animal. */
export function keepOnePart(files: TrackFile[], wanted: string | null, tell: NoteListener): void {
  const series = files.flatMap((file) => file.series);
  const parts = [...new Set(series.map(({ part }) => part))].filter(Boolean);
  const plain = (name: string): string => name.toLowerCase().replace(/[^\p{L}\d]/gu, "");
  if (parts.length === 0) {
    if (wanted !== null) tell("The tracks have no body parts, so tracks.part is not used.");
    return;
  }
  const part =
    wanted === null
      ? centralPart(series, parts)
      : parts.find((name) => plain(name) === plain(wanted));
  if (part === undefined)
    throw new InputError(
      `The tracks have no body part ${quoted(wanted)}. ${suggest(wanted ?? "", parts)}`,
    );
  for (const file of files)
    file.series = file.series.filter((one) => one.part === part || one.part === "");
  if (parts.length > 1 && wanted === null)
    tell(
      `Of ${count(parts.length, "body part")}, ${quoted(part)} stands for each animal, since it is the most central of those that are seen often. To use another, set tracks.part.`,
    );
}

/** Decides whether the tracks are flat or three-dimensional. If they are flat, it sets every z to 0. */
export function chooseDimensions(
  files: TrackFile[],
  wanted: number | null,
  tell: NoteListener,
): Dimensions {
  const series = files.flatMap((file) => file.series);
  const flat = files.find(({ z }) => z === "none");
  if (wanted === 3 && flat)
    throw new InputError(`tracks.dimensions is 3, but ${flat.path} has no z.`);
  const changes = (one: Series): boolean => {
    let first = Number.NaN;
    for (const at of seenOffsets(one)) {
      if (Math.abs(one.positions[at + 2] - first) > 0) return true;
      if (Number.isNaN(first)) first = one.positions[at + 2];
    }
    return false;
  };
  const height = files.some(({ z }) => z === "height");
  if (wanted === 3 || (wanted === null && !flat && !height && series.some(changes))) return 3;
  if (wanted === null && files.some(({ z }) => z !== "none")) {
    const why = flat
      ? `${flat.path} has none`
      : height
        ? "it is a height"
        : "it never changes for any one animal";
    tell(
      `The z is left out, since ${why}.${flat ? "" : " To use it as a third coordinate, set tracks.dimensions to 3."}`,
    );
  }
  for (const { positions } of series)
    for (let at = 2; at < positions.length; at += 3) positions[at] = 0;
  return 2;
}

/**
 * Turns longitude and latitude into metres east and south of one GPS fix, on the plane that touches the Earth there.
 */
export function projectToMetres(files: TrackFile[], tell: NoteListener): void {
  const fixes: [positions: number[], at: number][] = [];
  let unfixed = 0;
  for (const { path, series } of files)
    for (const one of series)
      for (const at of seenOffsets(one)) {
        const [longitude, latitude] = one.positions.slice(at, at + 2);
        if (Math.abs(latitude) > 90 || Math.abs(longitude) > 360)
          throw new InputError(
            `${path} has the longitude ${longitude} and the latitude ${latitude}, which is nowhere on Earth in decimal degrees. Are the columns the wrong way round?`,
          );
        if (longitude !== 0 || latitude !== 0) fixes.push([one.positions, at]);
        else [one.positions[at], unfixed] = [Number.NaN, unfixed + 1];
      }
  if (unfixed > 0)
    tell(
      `It leaves out ${count(unfixed, "position")} at 0° and 0°, which a receiver writes when it has no fix.`,
    );
  if (fixes.length === 0) return;
  // The origin is the median fix by latitude, which does not depend on the order of the rows.
  const [positions, at] = fixes.toSorted(([a, i], [b, j]) => a[i + 1] - b[j + 1] || a[i] - b[j])[
    fixes.length >> 1
  ];
  const [east, north] = positions.slice(at, at + 2);
  const bulge = 1 - EARTH.e2 * Math.sin(north * RADIANS) ** 2;
  const perEast = (RADIANS * EARTH.radius * Math.cos(north * RADIANS)) / Math.sqrt(bulge);
  const perNorth = (RADIANS * EARTH.radius * (1 - EARTH.e2)) / bulge ** 1.5;
  const far = fixes.map(([own, i]) => {
    own[i] = perEast * (own[i] - east - 360 * Math.round((own[i] - east) / 360));
    own[i + 1] = perNorth * (north - own[i + 1]);
    return Number(Math.hypot(own[i], own[i + 1]) > FAR);
  });
  tell(
    `Longitude and latitude became metres east and south of the latitude ${Number(north.toFixed(6))}° and the longitude ${Number(east.toFixed(6))}°.`,
  );
  if (sum(far) > 0)
    tell(
      `${count(sum(far), "position lies", "positions lie")} more than ${FAR / 1000} km from there, where a flat map stretches lengths by a per cent or more.`,
    );
}
