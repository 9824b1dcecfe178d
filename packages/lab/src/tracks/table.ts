// Reads tracks from a table: a long one with a row for each animal and frame, or a wide one with a row for each frame.

import { count, quantile } from "@flockwork/analysis";
import { PREDATORS, type TracksConfig } from "@flockwork/core";
import Papa from "papaparse";
import { InputError } from "../errors.ts";
import type { Role } from "../experiment/tracks-schema.ts";
import { quoted } from "../input/suggest.ts";
import { Numbers, secondsIn } from "./cells.ts";
import type { PointColumns } from "./columns.ts";
import { COMMENT, type Header, headerOf } from "./header.ts";
import type { Series, Sightings, Tell } from "./sightings.ts";

/** Some trackers put the columns' units or longer names under the header. */
const MOST_SUBHEADINGS = 3;
/** So many frames are enough to learn a frame rate from. */
const RATE_SAMPLES = 5000;
/** Times beyond this are milliseconds since 1970. In seconds, they would be past the year 5000. */
const UNIX_MILLISECONDS = 1e11;

const KINDS: Record<NonNullable<Header["tool"]>, string> = {
  DeepLabCut: "DeepLabCut's CSV",
  SLEAP: "SLEAP's CSV",
  PeTrack: "PeTrack's text",
  trace: "a trace from Flockwork",
};

/** Sorts the rows of one table into series. */
class Rows {
  readonly series = new Map<string, Series>();
  readonly numbers = new Numbers();
  /** How many there were of each kind of thing that was left out. */
  readonly leftOut = new Map<string, number>();
  /** Frames, each with the time that the table gives beside it or, in a trace, with the length of a step. */
  readonly timed: [frame: number, seconds: number][] = [];
  milliseconds = false;
  private taken = 0;

  constructor(
    private readonly header: Header,
    private readonly likelihood: number,
  ) {}

  leaveOut(what: string): void {
    this.leftOut.set(what, (this.leftOut.get(what) ?? 0) + 1);
  }

  /** If it leaves the row out, and the user should hear of that, it returns what the row is. */
  add(cells: string[], isLast: () => boolean): string | undefined {
    const { layout, tool } = this.header;
    const { names, roles, points } = layout;
    if (cells.every((cell) => cell.trim() === "")) return;
    const wordy = (): boolean =>
      [points[0].x, points[0].y].every(
        (at) => this.numbers.tryRead(cells[at] ?? "no") === undefined,
      );
    if (COMMENT.test(cells[0]) && (cells.length !== names.length || wordy())) return;
    if (
      this.taken === 0 &&
      wordy() &&
      (this.leftOut.get("line under the header") ?? 0) < MOST_SUBHEADINGS
    )
      return "line under the header";
    if (cells.length !== names.length) {
      if (cells.length < names.length && isLast()) return "unfinished last row";
      if (
        cells.length < names.findLastIndex(Boolean) + 1 ||
        cells.slice(names.length).join("").trim()
      )
        throw new InputError(
          `the row has ${count(cells.length, "cell")}, and the header has ${names.length}${cells.length > names.length && this.header.delimiter === "," ? ". If its numbers have decimal commas, separate the cells with semicolons" : ""}`,
        );
    }
    const text = (role: Role): string => roles[role]?.map((at) => cells[at].trim()).join(" ") ?? "";
    if (tool === "trace" && cells[1] === "food") return;
    const time = this.timeOf(text);
    this.taken++;
    if (Number.isNaN(time)) return "row with no time";
    if (roles.id && text("id") === "") return "row with no animal's name";
    const group = text("flock") || (tool === "trace" ? PREDATORS : "");
    for (const point of points) {
      const [recording, id, part] = [
        text("recording"),
        point.id || text("id"),
        point.part || text("part"),
      ];
      const key = `${recording}\0${group}\0${id}\0${part}`;
      let series = this.series.get(key);
      if (!series) {
        series = { recording, group, id, part, times: [], places: [] };
        this.series.set(key, series);
      }
      this.place(series, time, point, cells);
    }
  }

  private place(
    { times, places }: Series,
    time: number,
    point: PointColumns,
    cells: string[],
  ): void {
    const { layout, tool } = this.header;
    const read = (at: number): number => this.numbers.read(cells[at], layout.names[at]);
    const x = read(point.x);
    const doubtful = point.likelihood !== undefined && read(point.likelihood) < this.likelihood;
    if (doubtful && !Number.isNaN(x))
      this.leaveOut(`place with a likelihood under ${this.likelihood}`);
    // A trace has no times, but each boid moves by its velocity times the length of a step.
    if (tool === "trace" && this.timed.length < RATE_SAMPLES && times.at(-1) === time - 1) {
      const step = (x - places[places.length - 3]) / read(layout.names.indexOf("vx"));
      if (step > 0 && step < Infinity) this.timed.push([1, step]);
    }
    times.push(time);
    places.push(
      doubtful ? Number.NaN : x,
      read(point.y),
      point.z === undefined ? 0 : read(point.z),
    );
  }

  /** The frame if the table has one, or else the time in seconds, or else the number of the row. */
  private timeOf(text: (role: Role) => string): number {
    const { roles, perSecond, names } = this.header.layout;
    const seconds = (): number => {
      const number = roles.time && this.numbers.tryRead(text("time"));
      if (number === undefined)
        return secondsIn(
          /[-/]\d+[-/]/.test(text("time")) ? text("time") : `${text("date")} ${text("time")}`,
        );
      this.milliseconds ||= !perSecond && number > UNIX_MILLISECONDS;
      return number / (perSecond ?? (number > UNIX_MILLISECONDS ? 1000 : 1));
    };
    if (!roles.frame) return roles.time || roles.date ? seconds() : this.taken;
    const frame = this.numbers.read(text("frame"), names[roles.frame[0]]);
    const [first] = this.series.values();
    if (
      roles.time &&
      this.timed.length < RATE_SAMPLES &&
      (first?.recording ?? text("recording")) === text("recording") &&
      frame !== this.timed.at(-1)?.[0]
    )
      this.timed.push([frame, seconds()]);
    return frame;
  }

  /** The frames in a second, if the rows tell. */
  get fps(): number | undefined {
    const timed = this.timed
      .filter((pair) => pair.every(Number.isFinite))
      .sort(([a], [b]) => a - b);
    if (timed.length < 2) return undefined;
    const [first, last] = [timed[0], timed[timed.length - 1]];
    const fps =
      this.header.tool === "trace"
        ? 1 /
          quantile(
            timed.map(([, step]) => step),
            0.5,
          )
        : (last[0] - first[0]) / (last[1] - first[1]);
    return fps > 0 && fps < Infinity ? Number(fps.toPrecision(4)) : undefined;
  }
}

/** What each column was taken for, and which were not used. */
function describe({ layout, tool, above }: Header, tell: Tell): string {
  const { names, roles, points } = layout;
  const skipped = above.filter((line) => line.trim() !== "" && !COMMENT.test(line)).length;
  if (skipped > 0)
    tell(`Above the header, ${count(skipped, "line was", "lines were")} taken for a comment.`);
  if (tool === "trace") return KINDS.trace;
  const { longitude, latitude, x, y, z, ...others } = roles;
  const used = [
    ...Object.values(others).flat(),
    ...points.flatMap((point) => Object.values(point)),
  ];
  const unused = names.filter((name, at) => name !== "" && !used.includes(at));
  if (unused.length > 0)
    tell(
      `These columns are not used: ${unused.slice(0, 8).join(", ")}${unused.length > 8 ? ` and ${unused.length - 8} more` : ""}.`,
    );
  if (tool) return KINDS[tool];
  const [{ id, x: atX, y: atY }] = points;
  const taken = [
    ...Object.entries(others).map(
      ([role, all]) =>
        `the ${role === "id" ? "animal" : role} in ${all.map((at) => quoted(names[at])).join(" and ")}`,
    ),
    `${points.length > 1 ? "the first place" : "the place"} in ${quoted(names[atX])} and ${quoted(names[atY])}`,
  ];
  return `a ${id ? "wide table, with columns for each animal" : "long table"}. It has ${taken.join(", ")}`;
}

export function readTable(path: string, text: string, config: TracksConfig, tell: Tell): Sightings {
  let line = 0;
  try {
    const header = headerOf(text, config.columns);
    const { layout, tool, delimiter } = header;
    const { roles, points } = layout;
    const timed = roles.time || roles.date;
    if (points.length === 0) throw new InputError("it has no body part with an x and a y");
    if (roles.id && !roles.frame && !timed)
      throw new InputError(
        "it has no column for the frame or the time. To name one, add --set tracks.columns.frame=NAME or --set tracks.columns.time=NAME",
      );
    let from = 0;
    for (line = 0; line < header.lines; line++) from = text.indexOf("\n", from) + 1 || text.length;
    const rest = text.slice(from).trimEnd();
    const body = delimiter === " " ? rest.replace(/[ \t]+/g, " ").replace(/^ | $/gm, "") : rest;
    const rows = new Rows(header, config.likelihood);
    Papa.parse<string[]>(body, {
      delimiter,
      newline: "\n",
      step({ data, errors, meta }) {
        line++;
        if (errors.length > 0)
          throw new InputError("a quotation mark is not closed, or stands within a cell");
        const unused = rows.add(data, () => meta.cursor >= body.length);
        if (unused) rows.leaveOut(unused);
      },
    });
    line = 0;
    if (rows.series.size === 0) throw new InputError("it has a header but no rows of tracks");
    if (rows.numbers.commas) tell("Its numbers have decimal commas.");
    if (rows.milliseconds) tell("Its times are taken as milliseconds since 1970.");
    for (const [what, number] of rows.leftOut)
      tell(`It leaves out ${count(number, what, what.replace(/^(\w+ last \w+|\w+)/, "$1s"))}.`);
    const height = tool === "PeTrack" || layout.altitude;
    return {
      path,
      kind: describe(header, tell),
      series: [...rows.series.values()],
      clock: timed && !roles.frame ? "seconds" : "frames",
      fps: rows.fps ?? header.fps,
      unit: layout.unit || (tool === "SLEAP" ? "px" : ""),
      z: points[0].z === undefined ? "none" : height ? "height" : "given",
      trace: tool === "trace",
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${path}${line > 0 ? `, line ${line}` : ""}: ${error.message}.`);
  }
}
