// What each column of a table holds, going by its name.

import { AXES } from "@flockwork/core";
import { InputError } from "../errors.ts";
import { ROLES, type Role } from "../experiment/tracks-schema.ts";
import { quoted, suggest } from "../input/suggest.ts";

/** A name is compared in lower case, without its unit and its punctuation. Where several columns could have a role, the earlier pattern wins. */
const NAMES: Partial<Record<Role, RegExp[]>> = {
  frame: [/^(frames?(idx|index|id|number|num|no|nr)?|fr|(time)?step|tick)$/],
  time: [/^(time(stamp)?|datetime(utc)?|utc(time)?|gpstime|t|elapsed(time)?|)$/],
  date: [/^(utc)?date$/],
  recording: [/^(recording|trial|session|video|experiment|run|replicate|clip)(id|name|number)?$/],
  flock: [/^flock$/, /^species$/, /^(group|kind|type|class|role)$/],
  id: [
    /^(track|individuals?|animal)(id|localidentifier)?$/,
    /^(id|identity|particle)$/,
    /^(fish|bird|sheep|agent|ped|pedestrian|person|subject|object|tag|device|collar|drone)(id|localidentifier)?$/,
    /^(?!event|row|spot|study).+id$/,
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
const NO_PLACE =
  /^(v|vel|velocity|speed|a|acc|accel|acceleration|d|delta|heading|dir|direction|gyro|mag)\b/;

/** The columns of one point: an animal in a wide table, or a body part in a long one. */
export interface PointColumns {
  id: string;
  part: string;
  x: number;
  y: number;
  z?: number;
  likelihood?: number;
}

export interface Layout {
  names: string[];
  /** The columns with each role. Only a recording may be named by several. */
  roles: Partial<Record<Role, number[]>>;
  points: PointColumns[];
  unit: string;
  /** How many units of the time column make a second, if its name says. */
  perSecond?: number;
  /** Its z is an altitude. */
  altitude?: boolean;
}

interface Column {
  index: number;
  /** The words of its name, without a unit. */
  words: string[];
  unit: string;
  perSecond?: number;
}

function columnOf(name: string, index: number): Column {
  const all = name
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replace(/\b(pos|c|centroid)([xyz])\b|\b([xyz])(pos|coord)\b/, "$2$3")
    .replace(/easting/, "x")
    .replace(/northing/, "y")
    .match(/\p{L}+|\d+/gu);
  const [words, last] = [all ?? [], all?.at(-1) ?? ""];
  const perSecond = TIME_UNITS.find(([unit]) => unit.test(last))?.[1];
  // A lone "seconds" names a time, but a lone "h" or "s" may be anything.
  if (perSecond && (words.length > 1 || last.length > 1))
    return { index, words: words.slice(0, -1), unit: "", perSecond };
  return words.length > 1 && LENGTH_UNIT.test(last)
    ? { index, words: words.slice(0, -1), unit: last.replace(/^pixels?$/, "px") }
    : { index, words, unit: "" };
}

/** The points that columns such as "x", "x_2" or "head.x" make, each with what its name says besides the axis. */
function pointsIn(columns: Column[], names: string[]): Map<string, Record<string, number>> {
  const points = new Map<string, Record<string, number>>();
  for (const { index, words } of columns) {
    const at = words.findLastIndex((word) => /^(x|y|z|likelihood)$/.test(word));
    const label = words.filter((word, i) => i !== at && !FILLER.test(word)).join(" ");
    if (at < 0 || NO_PLACE.test(label)) continue;
    const point = points.get(label) ?? {};
    if (names[point[words[at]]] === names[index])
      throw new InputError(`it has two columns named ${quoted(names[index])}`);
    points.set(label, { [words[at]]: index, ...point });
  }
  return points;
}

function givenRoles(names: string[], given: Record<string, string>): Layout["roles"] | undefined {
  const roles: Layout["roles"] = {};
  for (const [role, name] of Object.entries(given)) {
    if (!ROLES.includes(role as Role))
      throw new InputError(
        `tracks.columns has ${quoted(role)}. ${suggest(role, ROLES).slice(0, -1)}`,
      );
    const index = names.findIndex((one) => one.toLowerCase() === name.toLowerCase());
    if (index < 0) return undefined;
    roles[role as Role] = [index];
  }
  return roles;
}

/** Undefined if the names are not those of a table of tracks. `given` has the columns that the user has named. */
export function layoutOf(names: string[], given: Record<string, string>): Layout | undefined {
  const roles = givenRoles(names, given);
  if (!roles) return undefined;
  const all = names.map(columnOf);
  const free = (): Column[] =>
    all.filter(({ index }) => !Object.values(roles).flat().includes(index));
  const matching = (pattern: RegExp): number[] =>
    free().flatMap(({ index, words, perSecond }) =>
      (words.length > 0 || perSecond) && pattern.test(words.join("")) ? index : [],
    );
  for (const [role, patterns] of Object.entries(NAMES) as [Role, RegExp[]][]) {
    const found = patterns.flatMap(matching);
    if (found.length > 0) roles[role] ??= role === "recording" ? found : [found[0]];
  }
  const named = pointsIn(free(), names);
  const [x, y, z] = AXES.map((axis) => roles[axis]?.[0] ?? named.get("")?.[axis]);
  const layout = { names, roles, perSecond: all[roles.time?.[0] ?? -1]?.perSecond };
  const plain = { id: "", part: "", likelihood: roles.likelihood?.[0] };
  if (x !== undefined && y !== undefined)
    return { ...layout, points: [{ ...plain, x, y, z }], unit: all[x].unit };
  if (roles.longitude && roles.latitude) {
    const point = { x: roles.longitude[0], y: roles.latitude[0], z: z ?? matching(ALTITUDE)[0] };
    return { ...layout, points: [{ ...plain, ...point }], unit: "degrees", altitude: true };
  }
  const points = [...named].flatMap(([label, point]) =>
    "x" in point && "y" in point
      ? {
          ...(roles.id ? { id: "", part: label } : { id: label, part: "" }),
          ...point,
          x: point.x,
          y: point.y,
        }
      : [],
  );
  return points.length > 0 ? { ...layout, points, unit: all[points[0].x].unit } : undefined;
}

/** DeepLabCut's header has a row each for the scorer, perhaps the individuals, the body parts and the coordinates. Its first column is the frame. */
export function deepLabCutLayout(rows: Record<string, string[]>): Layout {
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
  return { names, roles: { frame: [0] }, points, unit: "px" };
}
