// Works out from their names which field, such as the time or x, each column of a table holds.

import { AXES } from "@flockwork/core";
import { InputError } from "../errors/errors.ts";
import { quoted, suggest } from "../errors/suggest.ts";
import { TRACK_FIELDS, type TrackField } from "../schema/tracks.ts";

/**
 * The usual names of each field's column. A name is compared in lower case, without its unit and its punctuation. If
 * several columns match a field, the earlier pattern wins.
 */
const NAMES: Partial<Record<TrackField, RegExp[]>> = {
  frame: [/^(frames?(idx|index|id|number|num|no|nr)?|fr|imagenumber|(time)?step|tick)$/],
  time: [/^(time(stamp)?|datetime(utc)?|utc(time)?|gpstime|(position)?t|elapsed(time)?|)$/],
  date: [/^(utc)?date$/],
  recording: [
    /^(recording|trial|session|video|experiment|run|replicate|clip|arena|tank)(id|name|number)?$/,
  ],
  flock: [/^flock$/, /^species$/, /^(group|kind|type|class|role)$/],
  id: [
    /^(track|individuals?|animal)(id|localidentifier)?$/,
    /^(id|identity|particle)$/,
    /^(fish|bird|sheep|agent|ped|pedestrian|person|subject|object|tag|device|collar|drone)(id|localidentifier)?$/,
    /^(?!event|row|spot|study|group|camera).+ id$/,
    /^(name|label)$/,
  ],
  part: [/^(bodyparts?|keypoints?|node|part)$/],
  likelihood: [/^(likelihood|confidence)$/],
  longitude: [/^(gps|location)?(lon|long|lng|longitude)$/],
  latitude: [/^(gps|location)?(lat|latitude)$/],
};
const ALTITUDE = /^(gps)?(alt|altitude|elevation|height(above\w+)?)$/;

/** How many of each unit of time make a second. */
const TIME_UNITS: [RegExp, number][] = [
  [/^(s|secs?|seconds?)$/, 1],
  [/^(ms|msec|millis|milliseconds?)$/, 1000],
  [/^(us|µs|microseconds?)$/, 1e6],
  [/^(min|minutes?)$/, 1 / 60],
  [/^(h|hours?)$/, 1 / 3600],
];
const LENGTH_UNIT = /^(m|cm|mm|km|px|pixels?|deg|degrees)$/;
const FILLER = /^(pos|position|coords?|coordinate|w?centroid|cent(er|re)|location|utm)$/;
const NOT_A_POSITION =
  /\b(vel|velocity|speed|acc|accel|acceleration|delta|heading|dir|direction|gyro|mag|sd|std|err|error)\b/;
/**
 * The letters a, d and v mean an acceleration, a difference and a velocity, unless animals or parts are named A, B and
 * so on.
 */
const RATE_LETTER = /\b[adv]\b/;
/** In a wide table, "fish 2 head" is a body part of the animal "fish 2". */
const ANIMAL_AND_PART = /^(\D*\d+) (\D+)$/;

/** The columns of one point: an animal in a wide table, or a body part in a long one. */
export interface PointColumns {
  id: string;
  part: string;
  x: number;
  y: number;
  z?: number;
  likelihood?: number;
}

export interface TableLayout {
  names: string[];
  /** The indices of the columns that hold each field. Only a recording may be named by several. */
  fields: Partial<Record<TrackField, number[]>>;
  points: PointColumns[];
  unit: string;
  /** How many units of the time column make a second, if its name says. */
  perSecond?: number;
  /** Whether the column for z is an altitude. */
  altitude?: boolean;
}

interface ColumnName {
  index: number;
  /** The words of its name, without a unit. */
  words: string[];
  unit: string;
  perSecond?: number;
}

/** How many of a unit of time, such as "(ms)", make a second. */
export function perSecondOf(unit: string): number | undefined {
  const word = unit.toLowerCase().replace(/\P{L}/gu, "");
  return TIME_UNITS.find(([pattern]) => pattern.test(word))?.[1];
}

function parseColumnName(name: string, index: number): ColumnName {
  const all = name
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replace(/\b(pos|c|centroid)([xyz])\b|\b([xyz])(pos|coord)\b/, "$2$3")
    .replace(/easting/, "x")
    .replace(/northing/, "y")
    .match(/\p{L}+|\d+/gu);
  const [words, last] = [all ?? [], all?.at(-1) ?? ""];
  const perSecond = perSecondOf(last);
  // A lone "seconds" names a time, but a lone "h" or "s" may be anything.
  if (perSecond && (words.length > 1 || last.length > 1))
    return { index, words: words.slice(0, -1), unit: "", perSecond };
  return words.length > 1 && LENGTH_UNIT.test(last)
    ? { index, words: words.slice(0, -1), unit: last.replace(/^pixels?$/, "px") }
    : { index, words, unit: "" };
}

/** Groups columns such as "x", "x_2" or "head.x" into points, by what their names say besides the axis. */
function pointsIn(columns: ColumnName[], names: string[]): Map<string, Record<string, number>> {
  const points = new Map<string, Record<string, number>>();
  const lettered = columns.some(({ words }) => words.includes("b") && words.includes("x"));
  for (const { index, words } of columns) {
    const at = words.findLastIndex((word) => /^(x|y|z|likelihood)$/.test(word));
    const label = words.filter((word, i) => i !== at && !FILLER.test(word)).join(" ");
    if (at < 0 || NOT_A_POSITION.test(label) || (!lettered && RATE_LETTER.test(label))) continue;
    const point = points.get(label) ?? {};
    if (names[point[words[at]]] === names[index])
      throw new InputError(`it has two columns named ${quoted(names[index])}`);
    points.set(label, { [words[at]]: index, ...point });
  }
  return points;
}

function givenFields(
  names: string[],
  given: Record<string, string>,
): TableLayout["fields"] | undefined {
  const fields: TableLayout["fields"] = {};
  for (const [field, name] of Object.entries(given)) {
    if (!TRACK_FIELDS.includes(field as TrackField))
      throw new InputError(
        `tracks.columns has ${quoted(field)}. ${suggest(field, TRACK_FIELDS).slice(0, -1)}`,
      );
    const index = names.findIndex((one) => one.toLowerCase() === name.toLowerCase());
    if (index < 0) return undefined;
    fields[field as TrackField] = [index];
  }
  return fields;
}

/** Undefined if the names are not those of a table of tracks. `given` has the columns that the user has named. */
export function layoutOf(names: string[], given: Record<string, string>): TableLayout | undefined {
  const fields = givenFields(names, given);
  if (!fields) return undefined;
  const all = names.map(parseColumnName);
  const free = (): ColumnName[] =>
    all.filter(({ index }) => !Object.values(fields).flat().includes(index));
  const matching = (pattern: RegExp): number[] =>
    free().flatMap(({ index, words, perSecond }) =>
      (words.length > 0 || perSecond) && ["", " "].some((gap) => pattern.test(words.join(gap)))
        ? index
        : [],
    );
  for (const [field, patterns] of Object.entries(NAMES) as [TrackField, RegExp[]][]) {
    const found = patterns.flatMap(matching);
    if (found.length > 0) fields[field] ??= field === "recording" ? found : [found[0]];
  }
  const isGuessed = (field: TrackField, pattern: RegExp): boolean =>
    !given[field] && fields[field] !== undefined && pattern.test(names[fields[field][0]]);
  // Beside a time, a column "step" is often the length of a move. In a table with no names of animals, a column "type"
  // is often the kind of a GPS fix.
  if (fields.time && isGuessed("frame", given.time ? /^/ : /^step$/i)) delete fields.frame;
  if (!fields.id && isGuessed("flock", /^(type|class)$/i)) delete fields.flock;
  // pandas and R save the numbers of the rows in a first column with no name.
  if (names[0] === "" && !(fields.id || fields.frame || fields.time || fields.date))
    fields.frame = [0];
  const named = pointsIn(free(), names);
  const [x, y, z] = AXES.map((axis) => fields[axis]?.[0] ?? named.get("")?.[axis]);
  const layout = { names, fields, perSecond: all[fields.time?.[0] ?? -1]?.perSecond };
  const plain = { id: "", part: "", likelihood: fields.likelihood?.[0] };
  // Beside a longitude and a latitude, a collar's x, y and z are often those of its accelerometer.
  if (fields.longitude && fields.latitude && !fields.x) {
    const height = (x === undefined ? z : fields.z?.[0]) ?? matching(ALTITUDE)[0];
    const point = { x: fields.longitude[0], y: fields.latitude[0], z: height };
    return { ...layout, points: [{ ...plain, ...point }], unit: "degrees", altitude: true };
  }
  const unitOf = (point: { x: number; y: number }): string => {
    const [along, across] = [all[point.x].unit, all[point.y].unit];
    if (along && across && along !== across)
      throw new InputError(`its x is in ${along} and its y in ${across}. Save both in one unit`);
    return along;
  };
  if (x !== undefined && y !== undefined)
    return { ...layout, points: [{ ...plain, x, y, z }], unit: unitOf({ x, y }) };
  const ownerOf = (label: string): Pick<PointColumns, "id" | "part"> => {
    const [, id = label, part = ""] = ANIMAL_AND_PART.exec(label) ?? [];
    return fields.id ? { id: "", part: label } : { id, part };
  };
  const points = [...named].flatMap(([label, point]) =>
    "x" in point && "y" in point
      ? {
          ...ownerOf(label),
          ...point,
          x: point.x,
          y: point.y,
        }
      : [],
  );
  return points.length > 0 ? { ...layout, points, unit: unitOf(points[0]) } : undefined;
}

/**
 * DeepLabCut's header has a row each for the scorer, perhaps the individuals, the body parts and the coordinates. Its
 * first column is the frame.
 */
export function deepLabCutLayout(rows: Record<string, string[]>): TableLayout {
  const { individuals, bodyparts, coords } = rows;
  const points = coords.flatMap((coord, x): PointColumns[] => {
    // "single" holds fixed landmarks, such as the corners of the arena.
    if (coord !== "x" || individuals?.[x] === "single") return [];
    const next = (name: string): number | undefined =>
      [1, 2, 3]
        .map((ahead) => x + ahead)
        .find((at) => coords[at] === name && bodyparts[at] === bodyparts[x]);
    const [y, z, likelihood] = ["y", "z", "likelihood"].map(next);
    return y ? [{ id: individuals?.[x] ?? "", part: bodyparts[x], x, y, z, likelihood }] : [];
  });
  const names = coords.map((coord, i) =>
    i === 0 ? "frame" : [individuals?.[i], bodyparts[i], coord].filter(Boolean).join(" "),
  );
  return { names, fields: { frame: [0] }, points, unit: "px" };
}
