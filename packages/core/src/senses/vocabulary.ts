// The built-in words of a boid's formula: its own state, the parts of a sense, and those of `other`.

import type { Bounds } from "../formula/bounds.ts";
import { unit } from "../formula/functions.ts";
import type { Kind } from "../formula/operations.ts";
import type { LaneArithmetic } from "../kernel/lane-arithmetic.ts";
import type { Lanes } from "../kernel/program.ts";
import type { Pair } from "./pairs.ts";

export interface Word {
  kind: Kind;
  /** For a number: its least and most, if they are not 0 and infinity. */
  bounds?: Bounds;
  /** `column` gives a column of the boid's flock, of a sense's summary or of the target. */
  of(m: LaneArithmetic, column: (name: string) => Lanes): Lanes[];
}

function numberIn(name: string): Word {
  return { kind: "number", of: (_, column) => [column(name)] };
}

function vectorIn(name: string): Word {
  return { kind: "vector", of: (m, column) => m.namesOf(name).map(column) };
}

/** The shortest offset to the goal, or zero for a boid that is not informed. A lap is 0 if the world does not wrap. */
function towardsGoal(m: LaneArithmetic, column: (name: string) => Lanes): Lanes[] {
  return m.axes.map((axis) => {
    const [direct, lap] = [
      m.subtract(m.shared(`now goal ${axis}`), column(axis)),
      m.value(`lap ${axis}`),
    ];
    const shortest = m.subtract(direct, m.multiply(lap, m.do("nearest", m.divide(direct, lap))));
    return m.multiply(m.do("toFloat", column("informed")), shortest);
  });
}

/** What a boid can know of another as well as of itself. */
const VISIBLE: Record<string, Word> = {
  velocity: vectorIn("v"),
  heading: { kind: "vector", of: (m, column) => unit(m, m.namesOf("v").map(column)) },
  speed: { kind: "number", of: (m, column) => [m.length(m.namesOf("v").map(column))] },
  health: numberIn("health"),
  age: { ...numberIn("age"), bounds: [0, 1] },
};

export const BOID_WORDS: Record<string, Word> = {
  position: vectorIn(""),
  ...VISIBLE,
  topSpeed: numberIn("topSpeed"),
  sight: numberIn("sight"),
  stamina: { ...numberIn("stamina"), bounds: [0, 1] },
  id: { kind: "number", of: (m, column) => [m.do("toFloat", column("id"))] },
  goal: { kind: "vector", of: towardsGoal },
  living: { kind: "number", of: (m) => [m.do("toFloat", m.shared("now living"))] },
  time: {
    kind: "number",
    of: (m) => [m.multiply(m.do("toFloat", m.shared("now step")), m.value("dt"))],
  },
  dt: { kind: "number", of: (m) => [m.value("dt")] },
  random: {
    kind: "number",
    bounds: [0, 1],
    of: (m, column) => [m.random(m.shared("now salt"), m.shared("now step"), column("id"))],
  },
};

export interface OtherWord extends Omit<Word, "of"> {
  of(m: LaneArithmetic, column: (name: string) => Lanes, pair: Pair): Lanes[];
}

export const OTHER_WORDS: Record<string, OtherWord> = {
  offset: { kind: "vector", of: (_, _column, { offset }) => offset },
  distance: { kind: "number", of: (m, _column, { d2 }) => [m.do("sqrt", d2)] },
  ...VISIBLE,
};

/** 1 / the number of targets seen, or 1 with none. It turns a summary's sums into means. */
export function shareOf(m: LaneArithmetic, seen: Lanes): Lanes {
  return m.do("divide", m.number(1), m.max(m.do("toFloat", seen), m.number(1)));
}

function meanOf(sums: string): Word["of"] {
  return (m, column) =>
    m.namesOf(sums).map((sum) => m.do("multiply", column(sum), shareOf(m, column("seen"))));
}

/** The parts of a sense, as they are read from its summary. `fold` gives the same for a sense with no summary. */
export const SENSE_WORDS: Record<string, Word & { fold: ["sum" | "mean" | "nearest", string] }> = {
  count: {
    kind: "number",
    fold: ["sum", "1"],
    of: (m, column) => [m.do("toFloat", column("seen"))],
  },
  centre: { kind: "vector", fold: ["mean", "other.offset"], of: meanOf("sum") },
  nearest: { ...vectorIn("nearest"), fold: ["nearest", "other.offset"] },
  velocity: { kind: "vector", fold: ["mean", "other.velocity"], of: meanOf("sumV") },
  // This is the push with no falloff. With a falloff, the summary has columns for the push itself.
  push: {
    kind: "vector",
    fold: ["sum", "-other.offset"],
    of: (m, column) => m.namesOf("sum").map((sum) => m.subtract(m.number(0), column(sum))),
  },
};
