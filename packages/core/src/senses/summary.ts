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
import type { Pool } from "./pool.ts";
import { ask, forEachGeometry, type Question } from "./question.ts";

/** The sum of the offsets away from every target within a range. */
export interface Push {
  range: number;
  /** Each offset as it is, as a unit vector, or divided by its squared length. */
  falloff: "none" | "unit" | "inverse";
  /** Only targets in the field of view push. */
  seenOnly?: boolean;
}

/** The columns of a summary. A program names one by a slot such as "sumX neighbours". */
const ANSWERS = {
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

export type Answer = keyof typeof ANSWERS;
type Columns = { [Name in Answer]: ReturnType<Memory[(typeof ANSWERS)[Name]]> };

export function isAnswer(name: string): name is Answer {
  return Object.hasOwn(ANSWERS, name);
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

function programOf(geometry: Geometry, wanted: Answer[], push?: Push): Program {
  const m = new LaneArithmetic(geometry.dimensions, "group");
  const pair = pairOf(m, geometry);
  const { offset, d2 } = pair;
  const zero = m.number(0);
  const sum = (seen: Lanes, term: Lanes): Lanes =>
    m.carry(zero, (total) => m.do("add", total, m.do("and", seen, term))).final;
  const answers: Record<string, Lanes> = {};
  const give = (vector: string, parts: Lanes[]): void => {
    for (const [axis, name] of m.namesOf(vector).entries()) answers[name] = parts[axis];
  };

  const gap = m.carry(squaredRange(m, geometry), (least) => m.min(least, d2));
  answers.gap = m.do("sqrt", gap.final);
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
    answers.nearest = m.do(
      "minus",
      m.shift("shiftRight", m.do("and", found, ofNearest(ENTRY)), 2),
      m.value(1),
    );

  const moving = wanted.some((answer) => answer.startsWith("sumV"));
  const seen = moving && wanted.length > MOST_SUMS ? m.passOn(pair.seen) : pair.seen;
  answers.seen = m.carry(zero, (count) => m.do("minus", count, seen)).final;
  if (moving)
    give(
      "sumV",
      m.namesOf("v").map((name) => sum(seen, m.other(name))),
    );

  for (const answer of wanted) {
    const lanes = answers[answer];
    if (lanes === undefined) throw new RangeError(`A scan with no push has no ${answer}.`);
    m.write(answer, lanes);
  }
  return m;
}

const programs = new Map<string, (geometry: Geometry) => Program>();

/** What each observer has sensed. Ask for its columns with `read` first, and only then make its scan. */
export class Summary {
  private readonly columns = new Map<string, Column>();

  constructor(
    private readonly memory: Memory,
    readonly question: Question,
    public push?: Push,
  ) {}

  /** Gives a column, and notes that the scan has to work it out. */
  read<Name extends Answer>(answer: Name): Columns[Name] {
    const { memory, columns, question } = this;
    if (!columns.has(answer))
      columns.set(answer, memory[ANSWERS[answer]](question.observers.capacity));
    return columns.get(answer) as Columns[Name];
  }

  /** Like `read`, for the three columns of a vector, such as "sum" for `sumX`. In 2D, the column for z stays zero. */
  readVector(vector: "sum" | "sumV" | "nearest" | "push"): Float32Array[] {
    const { space, observers } = this.question;
    return AXES.map((axis) =>
      axis === "z" && space.depth === 0
        ? this.memory.floats(observers.capacity)
        : (this.read(componentOf(vector, axis) as Answer) as Float32Array),
    );
  }

  /** A scan for this summary that is not shared with other flocks. */
  scan(): Request<"scan"> {
    return this.askedBy((...question) => ask(this.memory, ...question));
  }

  askedBy<Scan>(asking: (...question: Parameters<Pool["ask"]>) => Scan): Scan {
    const { question, push, columns } = this;
    const wanted = [...columns.keys()] as Answer[];
    const key = `${wanted} ${push?.falloff} ${push?.seenOnly}`;
    const kept =
      programs.get(key) ?? forEachGeometry((geometry) => programOf(geometry, wanted, push));
    programs.set(key, kept);
    const fill: Fill = (source) => (source === "pushRange" ? push?.range : columns.get(source));
    return asking(question, kept, fill, push?.range);
  }
}
