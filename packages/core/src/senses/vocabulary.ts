// What a boid's formula can read: the boid's own state, and what it senses.

import { type Bounds, boundsOfTerm, UNLIMITED } from "../formula/bounds.ts";
import { checkFormula, type Vocabulary } from "../formula/check.ts";
import { evaluate, type Formula } from "../formula/formula.ts";
import type { Kind } from "../formula/operations.ts";
import { NEAREST, OFFSETS, VELOCITIES } from "../kernel/features.ts";
import type { LaneArithmetic } from "../kernel/lane-arithmetic.ts";
import type { Lanes } from "../kernel/program.ts";
import { type ForceDefinition, SENSED } from "../scenario/scenario.ts";

/** The genes and senses that a formula has of its own. */
export type Own = Pick<ForceDefinition, "genes" | "senses">;

interface Word {
  kind: Kind;
  /** For a number: its least and most, if they are not 0 and infinity. */
  bounds?: Bounds;
  /** `column` gives a column of the boid's flock or, for a sense, of its scan. */
  of(m: LaneArithmetic, column: (name: string) => Lanes): Lanes[];
}

function columns(...names: string[]): Word {
  return { kind: names.length > 1 ? "vector" : "number", of: (_, column) => names.map(column) };
}

/** The shortest offset, or nothing for a boid that is not informed. A world that does not wrap has laps of 0. */
function towardsGoal(m: LaneArithmetic, column: (name: string) => Lanes): Lanes[] {
  return ["x", "y"].map((axis) => {
    const [direct, lap] = [
      m.subtract(m.value(`goal ${axis}`), column(axis)),
      m.value(`lap ${axis}`),
    ];
    const shortest = m.subtract(direct, m.multiply(lap, m.do("nearest", m.divide(direct, lap))));
    return m.multiply(m.do("toFloat", column("informed")), shortest);
  });
}

export const BOID_WORDS: Record<string, Word> = {
  position: columns("x", "y"),
  velocity: columns("vx", "vy"),
  speed: { kind: "number", of: (m, column) => [m.length(column("vx"), column("vy"))] },
  topSpeed: columns("topSpeed"),
  sight: columns("sight"),
  health: columns("health"),
  age: { ...columns("age"), bounds: [0, 1] },
  stamina: { ...columns("stamina"), bounds: [0, 1] },
  goal: { kind: "vector", of: towardsGoal },
  living: { kind: "number", of: (m) => [m.do("toFloat", m.value("living"))] },
  time: {
    kind: "number",
    of: (m) => [m.multiply(m.do("toFloat", m.value("step")), m.value("dt"))],
  },
  random: {
    kind: "number",
    bounds: [0, 1],
    of: (m, column) => [m.random(m.value("salt"), m.value("step"), column("id"))],
  },
};

function meanOf(...sums: string[]): Word["of"] {
  return (m, column) => {
    const share = m.do("divide", m.number(1), m.max(m.do("toFloat", column("seen")), m.number(1)));
    return sums.map((sum) => m.do("multiply", column(sum), share));
  };
}

/** The parts of a sense, with the features that each needs of its scan. */
export const SENSE_WORDS: Record<string, Word & { features: number }> = {
  count: {
    kind: "number",
    features: OFFSETS,
    of: (m, column) => [m.do("toFloat", column("seen"))],
  },
  centre: { kind: "vector", features: OFFSETS, of: meanOf("sumX", "sumY") },
  nearest: { ...columns("nearestX", "nearestY"), features: NEAREST },
  velocity: { kind: "vector", features: OFFSETS | VELOCITIES, of: meanOf("sumVx", "sumVy") },
  // With no falloff. With one, the scan works the push out itself.
  push: {
    kind: "vector",
    features: OFFSETS,
    of: (m, column) => ["sumX", "sumY"].map((sum) => m.subtract(m.number(0), column(sum))),
  },
};

/** A formula's own genes and senses hide the built-in words of the same names. */
function vocabularyOf({ genes = {}, senses = {} }: Own): Vocabulary {
  const kinds = (words: Record<string, Word>, prefix = ""): [string, Kind][] =>
    Object.entries(words).map(([name, { kind }]) => [prefix + name, kind]);
  const partsOf = (sense: string): [string, Kind][] => kinds(SENSE_WORDS, `${sense}.`);
  const own = [...Object.keys(genes), ...Object.keys(senses)];
  return new Map([
    ...Object.keys(genes).map((name): [string, Kind] => [name, "number"]),
    ...Object.keys(senses).flatMap(partsOf),
    ...[...kinds(BOID_WORDS), ...SENSED.flatMap(partsOf)].filter(
      ([name]) => !own.includes(name.split(".")[0]),
    ),
  ]);
}

export function boidFormula(text: string, kind: Kind, own: Own = {}): Formula {
  return checkFormula(text, vocabularyOf(own), kind);
}

/** The least and the most that a measure's formula can give. */
export function boundsOfReading(text: string): Bounds {
  const vocabulary = vocabularyOf({});
  return boundsOfTerm(boidFormula(text, "number").term, (name) =>
    vocabulary.get(name) === "vector"
      ? [UNLIMITED, UNLIMITED]
      : [BOID_WORDS[name]?.bounds ?? [0, Infinity]],
  );
}

/** How a sense's push falls off, if the scan has to work it out. */
export function falloffOf({ senses }: Own, sense: string): "unit" | "inverse" | undefined {
  const falloff = senses?.[sense]?.falloff;
  return falloff === "none" ? undefined : falloff;
}

/** Writes a formula into a program, whose slots are named "boid x", "gene gain", "sense food sumX" and so on. */
export function lanesOf(m: LaneArithmetic, { term }: Formula, own: Own = {}): Lanes[] {
  return evaluate(term, m, (name) => {
    const [sense, part] = name.split(".");
    if (!part)
      return Object.hasOwn(own.genes ?? {}, name)
        ? [m.value(`gene ${name}`)]
        : BOID_WORDS[name].of(m, (column) => m.column(`boid ${column}`));
    const word =
      part === "push" && falloffOf(own, sense) ? columns("pushX", "pushY") : SENSE_WORDS[part];
    return word.of(m, (column) => m.column(`sense ${sense} ${column}`));
  });
}
