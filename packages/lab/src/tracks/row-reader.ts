// Sorts the rows of a table into a series for each animal and body part.

import { count, figure, quantile } from "@flockwork/analysis";
import { PREDATORS } from "@flockwork/core";
import { InputError } from "../errors/errors.ts";
import { quoted } from "../errors/suggest.ts";
import type { TrackField } from "../schema/tracks.ts";
import { type DateReader, hasDate, isMissing, NumberReader } from "./cells.ts";
import { type PointColumns, perSecondOf } from "./columns.ts";
import { COMMENT, columnNamed, type Header } from "./header.ts";
import type { Series } from "./track-file.ts";

/** Some trackers put the columns' units or longer names under the header. */
const MOST_SUBHEADINGS = 3;
const SUMMARY = /^\s*((grand )?totals?|sum|mean|average):?\s*$/i;
/** This many frames are enough to learn a frame rate from. */
const RATE_SAMPLES = 5000;
/** Frame rates that differ by less than this share may only come from rounded times. */
const SAME_RATE = 0.05;
/**
 * The unit of a Unix time is the finest of these that puts it after 1973. In a coarser one, it would be past the year
 * 5000.
 */
const UNIX_TIMES = [
  { name: "nanoseconds", per: 1e9 },
  { name: "microseconds", per: 1e6 },
  { name: "milliseconds", per: 1e3 },
];

export class RowReader {
  readonly series = new Map<string, Series>();
  readonly numbers = new NumberReader();
  /** How many there were of each kind of thing that was left out. */
  readonly leftOut = new Map<string, number>();
  readonly notes = new Set<string>();
  /** For each recording, some frames with the time that the table gives beside each. */
  private readonly timed = new Map<string, Map<number, number>>();
  /** The lengths of some steps of a trace, in seconds. */
  private readonly steps: number[] = [];
  private perSecond?: number;
  /** The column in which a trace tells boids from food. */
  private readonly kindAt: number;
  private taken = 0;

  constructor(
    private readonly header: Header,
    private readonly likelihood: number,
    private readonly dates: DateReader,
  ) {
    this.perSecond = header.layout.perSecond;
    this.kindAt = columnNamed(header.layout.names, "kind");
  }

  leaveOut(what: string, number = 1): void {
    this.leftOut.set(what, (this.leftOut.get(what) ?? 0) + number);
  }

  /**
   * The series that have an animal's name. If none has one, as when SLEAP follows a single animal, it returns them all.
   */
  named(): Series[] {
    const all = [...this.series.values()];
    if (all.every(({ id }) => id === "")) return all;
    for (const { id, part, times } of all)
      if (id === "" && part === all[0].part)
        this.leaveOut("row with no animal's name", times.length);
    return all.filter(({ id }) => id !== "");
  }

  /** Reads one row. If the row is left out and the user should be told, it returns a description of the row. */
  add(cells: string[], isLast: () => boolean): string | undefined {
    const { layout, tool } = this.header;
    const { names, fields, points } = layout;
    if (cells.every((cell) => cell.trim() === "")) {
      // Where only the rows count the frames, a row of empty cells is a frame in which nobody is seen.
      if (this.taken > 0 && cells.length === names.length) this.taken++;
      return;
    }
    if (cells[points[0].x] === names[points[0].x]) return "repetition of the header";
    if (SUMMARY.test(cells[0]) && isLast()) return "row of totals";
    const wordy = (): boolean =>
      [points[0].x, points[0].y].every(
        (at) => this.numbers.tryRead(cells[at] ?? "no") === undefined,
      );
    if (COMMENT.test(cells[0]) && (cells.length !== names.length || wordy())) return;
    if (
      this.taken === 0 &&
      wordy() &&
      (this.leftOut.get("line under the header") ?? 0) < MOST_SUBHEADINGS
    ) {
      this.perSecond ??= perSecondOf(cells[fields.time?.[0] ?? -1] ?? "");
      return "line under the header";
    }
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
    const text = (field: TrackField): string =>
      fields[field]?.map((at) => cells[at].trim()).join(" ") ?? "";
    if (tool === "trace" && cells[this.kindAt] === "food") return;
    const time = this.timeOf(text);
    this.taken++;
    if (Number.isNaN(time)) return "row with no time";
    // pandas writes whole numbers as "1.0" once their column has a gap.
    const name = isMissing(text("id")) ? "" : text("id").replace(/^(\d+)\.0$/, "$1");
    const group = text("flock") || (tool === "trace" ? PREDATORS : "");
    for (const point of points) {
      const [recording, id, part] = [
        text("recording"),
        point.id || name,
        point.part || text("part"),
      ];
      const key = `${recording}\0${group}\0${id}\0${part}`;
      let series = this.series.get(key);
      if (!series) {
        series = { recording, group, id, part, times: [], positions: [] };
        this.series.set(key, series);
      }
      this.addPosition(series, time, point, cells);
    }
  }

  private addPosition(
    { times, positions }: Series,
    time: number,
    point: PointColumns,
    cells: string[],
  ): void {
    const { layout, tool } = this.header;
    const read = (at: number): number => this.numbers.read(cells[at], layout.names[at]);
    const x = read(point.x);
    const doubtful = point.likelihood !== undefined && read(point.likelihood) < this.likelihood;
    if (doubtful && !Number.isNaN(x))
      this.leaveOut(`position with a likelihood under ${this.likelihood}`);
    // A trace has no times, but each boid moves by its velocity times the length of a step.
    if (tool === "trace" && this.steps.length < RATE_SAMPLES && times.at(-1) === time - 1) {
      const step = (x - positions[positions.length - 3]) / read(columnNamed(layout.names, "vx"));
      if (step > 0 && step < Infinity) this.steps.push(step);
    }
    times.push(time);
    positions.push(
      doubtful ? Number.NaN : x,
      read(point.y),
      point.z === undefined ? 0 : read(point.z),
    );
  }

  private secondsOf(text: (field: TrackField) => string): number {
    const { fields } = this.header.layout;
    const time = text("time");
    const number = fields.time && this.numbers.tryRead(time);
    if (number === undefined)
      return this.dates.secondsIn(hasDate(time) ? time : `${text("date")} ${time}`.trim());
    if (fields.date && !Number.isNaN(number))
      this.notes.add("Its times are plain numbers, so its dates are not used.");
    const unix = this.perSecond ? undefined : UNIX_TIMES.find(({ per }) => number > 1e8 * per);
    if (unix) this.notes.add(`Its times are taken as ${unix.name} since 1970.`);
    return number / (this.perSecond ?? unix?.per ?? 1);
  }

  /** The frame if the table has one, or else the time in seconds, or else the number of the row. */
  private timeOf(text: (field: TrackField) => string): number {
    const { fields, names } = this.header.layout;
    if (!fields.frame) return fields.time || fields.date ? this.secondsOf(text) : this.taken;
    const name = names[fields.frame[0]];
    const frame = this.numbers.read(text("frame"), name);
    if (frame % 1)
      throw new InputError(
        `the column ${quoted(name)} is taken to count frames, but has ${quoted(text("frame"))}. Name the column of the times with --set tracks.columns.time=NAME`,
      );
    if (!fields.time) return frame;
    const timed = this.timed.get(text("recording")) ?? new Map<number, number>();
    if (timed.size === 0) this.timed.set(text("recording"), timed);
    try {
      if (timed.size < RATE_SAMPLES && !timed.has(frame)) timed.set(frame, this.secondsOf(text));
    } catch (error) {
      // The frames are enough. If no time can be read, the user is asked for the frame rate.
      if (!(error instanceof InputError)) throw error;
      timed.set(frame, Number.NaN);
    }
    return frame;
  }

  /** The frames in a second, if the rows tell. */
  get fps(): number | undefined {
    const rates = (
      this.steps.length > 0 ? [1 / quantile(this.steps, 0.5)] : [...this.timed.values()].map(rateOf)
    ).filter((rate) => rate > 0 && rate < Infinity);
    const other = rates.find((rate) => Math.abs(rate / rates[0] - 1) > SAME_RATE);
    if (other)
      throw new InputError(
        `its times give one recording ${figure(rates[0])} frames a second, and another ${figure(other)}. To go by the times and not the frames, add --set tracks.columns.time=NAME`,
      );
    return rates.length > 0 ? Number(rates[0].toPrecision(4)) : undefined;
  }
}

/**
 * The frame rate, from the time of each frame. If the clock ticks less often than the camera, only the first frame
 * after each tick has its true time, so only those frames are used.
 */
function rateOf(timed: Map<number, number>): number {
  const all = [...timed].filter((pair) => pair.every(Number.isFinite)).sort(([a], [b]) => a - b);
  const ticks = all.filter(([, time], i) => i > 0 && time !== all[i - 1][1]);
  const exact = ticks.length === all.length - 1 ? all : ticks;
  if (exact.length < 2) return Number.NaN;
  const [first, last] = [exact[0], exact[exact.length - 1]];
  return (last[0] - first[0]) / (last[1] - first[1]);
}
