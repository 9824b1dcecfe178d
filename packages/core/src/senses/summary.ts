// A *summary* is what each boid knows of one kind of target after a scan: how many it sees, a few sums over them, and
// the nearest. Built-in forces read summaries, as do the parts of a sense in a formula, such as `neighbours.centre`.
// A summary's program works out only the columns that something reads.

import { MIN_DISTANCE_SQUARED } from "../kernel/constants.ts";
import { LaneArithmetic } from "../kernel/lane-arithmetic.ts";
import type { Fill } from "../kernel/loaded-program.ts";
import type { Column, Memory } from "../kernel/memory.ts";
import type { Lanes, Program } from "../kernel/program.ts";
import type { Request } from "../kernel/request.ts";
import { ENTRY } from "../kernel/scan.ts";
import { AXES, componentOf } from "../math/axes.ts";
import { type Geometry, type Pair, pairOf, squaredRange, toCentre } from "./pairs.ts";
import { forEachGeometry, type Query, scanFor } from "./query.ts";
import type { SharedScans } from "./shared-scans.ts";

/** The sum of the offsets away from every target within a range. */
export interface Push {
  range: number;
  /** Each offset as it is, as a unit vector, or divided by its squared length. */
  falloff: "none" | "unit" | "inverse";
  /** Only targets in the field of view push. */
  seenOnly?: boolean;
}

/** The columns of a summary. A program names one by a slot such as "sumX neighbours". */
const COLUMN_KINDS = {
  /** Distance to the closest target in any direction, or the range when none is closer. */
  gap: "floats",
  /** The number of targets seen, and the sums of the offsets to them and of their velocities. */
  seen: "integers",
  sumX: "floats",
  sumY: "floats",
  sumZ: "floats",
  sumVx: "floats",
  sumVy: "floats",
  sumVz: "floats",
  /** The row of the nearest target seen, or −1, and the offset to it. */
  nearest: "integers",
  nearestX: "floats",
  nearestY: "floats",
  nearestZ: "floats",
  pushX: "floats",
  pushY: "floats",
  pushZ: "floats",
} as const;

export type SummaryColumn = keyof typeof COLUMN_KINDS;
type Columns = { [Name in SummaryColumn]: ReturnType<Memory[(typeof COLUMN_KINDS)[Name]]> };

export function isSummaryColumn(name: string): name is SummaryColumn {
  return Object.hasOwn(COLUMN_KINDS, name);
}

/** x86 has 16 registers for vectors. With more sums than this, the velocities get a pass of their own. */
const MOST_SUMS = 6;

function pushOf(m: LaneArithmetic, { offset, d2, seen }: Pair, push: Push): Lanes[] {
  const range = m.value("pushRange");
  const near = m.do("less", d2, m.do("multiply", range, range));
  const close = push.seenOnly ? m.do("and", near, seen) : near;
  const floored = m.max(d2, m.number(MIN_DISTANCE_SQUARED));
  const divisor = { none: undefined, unit: m.do("sqrt", floored), inverse: floored }[push.falloff];
  // A unit push is costly and most targets are out of its range, so those are skipped.
  const guard = push.falloff === "unit" ? close : undefined;
  return offset.map((part) => {
    const each = divisor === undefined ? part : m.do("divide", part, divisor);
    return m.carry(m.number(0), (sum) => m.do("subtract", sum, m.do("and", close, each)), guard)
      .final;
  });
}

function programOf(geometry: Geometry, wanted: SummaryColumn[], push?: Push): Program {
  const m = new LaneArithmetic(geometry.dimensions, "group");
  const pair = pairOf(m, geometry);
  const { offset, d2 } = pair;
  const zero = m.number(0);
  const sum = (seen: Lanes, term: Lanes): Lanes =>
    m.carry(zero, (total) => m.do("add", total, m.do("and", seen, term))).final;
  const results: Record<string, Lanes> = {};
  const give = (vector: string, parts: Lanes[]): void => {
    for (const [axis, name] of m.namesOf(vector).entries()) results[name] = parts[axis];
  };

  const gap = m.carry(squaredRange(m, geometry), (least) => m.min(least, d2));
  results.gap = m.do("sqrt", gap.final);
  give(
    "sum",
    offset.map((part) => sum(pair.seen, part)),
  );
  if (push) give("push", pushOf(m, pair, push));

  let closer = m.do("less", d2, gap.now);
  if (geometry.view)
    m.carry(squaredRange(m, geometry), (least) => {
      closer = m.do("and", pair.seen, m.do("less", d2, least));
      return m.do("select", d2, least, closer);
    });
  // Entries only rise, so the last target to come closer has the highest.
  const entry = m.carry(zero, (last) => m.do("higher", last, m.do("and", closer, m.entry()))).final;
  const found = m.do("below", zero, entry);
  const ofNearest = (column: string): Lanes => m.otherAt(column, entry);
  give(
    "nearest",
    toCentre(m, geometry.wraps, ofNearest).map((part) => m.do("and", found, part)),
  );
  if (wanted.includes("nearest"))
    results.nearest = m.do(
      "minus",
      m.shift("shiftRight", m.do("and", found, ofNearest(ENTRY)), 2),
      m.value(1),
    );

  const moving = wanted.some((name) => name.startsWith("sumV"));
  const seen = moving && wanted.length > MOST_SUMS ? m.passOn(pair.seen) : pair.seen;
  results.seen = m.carry(zero, (count) => m.do("minus", count, seen)).final;
  if (moving)
    give(
      "sumV",
      m.namesOf("v").map((name) => sum(seen, m.other(name))),
    );

  for (const name of wanted) {
    const lanes = results[name];
    if (lanes === undefined) throw new RangeError(`A scan with no push has no ${name}.`);
    m.write(name, lanes);
  }
  return m;
}

const programs = new Map<string, (geometry: Geometry) => Program>();

/** What each observer has sensed. Ask for its columns with `read` first, and only then make its scan. */
export class Summary {
  private readonly columns = new Map<string, Column>();

  constructor(
    private readonly memory: Memory,
    readonly query: Query,
    public push?: Push,
  ) {}

  /** Gives a column, and notes that the scan has to work it out. */
  read<Name extends SummaryColumn>(name: Name): Columns[Name] {
    const { memory, columns, query } = this;
    if (!columns.has(name)) columns.set(name, memory[COLUMN_KINDS[name]](query.observers.capacity));
    return columns.get(name) as Columns[Name];
  }

  /** Like `read`, for the three columns of a vector, such as "sum" for `sumX`. In 2D, the column for z stays zero. */
  readVector(vector: "sum" | "sumV" | "nearest" | "push"): Float32Array[] {
    const { space, observers } = this.query;
    return AXES.map((axis) =>
      axis === "z" && space.depth === 0
        ? this.memory.floats(observers.capacity)
        : (this.read(componentOf(vector, axis) as SummaryColumn) as Float32Array),
    );
  }

  /** A scan for this summary that is not shared with other flocks. */
  scan(): Request<"scan"> {
    return this.scanWith((...query) => scanFor(this.memory, ...query));
  }

  scanWith<Scan>(makeScan: (...query: Parameters<SharedScans["scanFor"]>) => Scan): Scan {
    const { query, push, columns } = this;
    const wanted = [...columns.keys()] as SummaryColumn[];
    const key = `${wanted} ${push?.falloff} ${push?.seenOnly}`;
    const kept =
      programs.get(key) ?? forEachGeometry((geometry) => programOf(geometry, wanted, push));
    programs.set(key, kept);
    const fill: Fill = (source) => (source === "pushRange" ? push?.range : columns.get(source));
    return makeScan(query, kept, fill, push?.range);
  }
}
