// A *pull* is a built-in force of the usual form: the direction of one of a summary's vectors, times a weight that is
// a sum of powers of a distance.

import { MAX_WEIGHT, MIN_DISTANCE } from "../kernel/constants.ts";
import type { LaneArithmetic } from "../kernel/lane-arithmetic.ts";
import type { LoadedProgram } from "../kernel/loaded-program.ts";
import type { Lanes } from "../kernel/program.ts";
import { clamp } from "../math/portable-math.ts";
import { type BoidProgram, boidProgram } from "../senses/boid-program.ts";
import { shareOf } from "../senses/vocabulary.ts";

/** What a pull's program calls the sense that it reads. */
export const PULLED = "pulled";

/**
 * The vectors that a summary gives each boid: their columns, and whether those are divided by the number of targets
 * seen.
 */
const VECTORS = {
  /** To the centre of the targets seen. */
  centre: { columns: "sum", mean: true },
  /** Their mean velocity. */
  velocity: { columns: "sumV", mean: true },
  /** Their mean velocity less the boid's own. */
  relativeVelocity: { columns: "sumV", mean: true },
  /** To the nearest one. */
  nearest: { columns: "nearest", mean: false },
  /** The sum of their pushes, and its mean over the targets seen. */
  push: { columns: "push", mean: false },
  meanPush: { columns: "push", mean: true },
} as const;

export type SummaryVector = keyof typeof VECTORS;

/** The powers of the distance d in a weight, from d² down to 1/d². */
type Power = "squared" | "linear" | "constant" | "inverse" | "inverseSquared";

/** A negative weight pushes away. */
export type Weight = Partial<Record<Power, number>>;

export interface PullShape {
  along: SummaryVector;
  /** The vector whose length is d, if not the one pulled along. */
  distance?: SummaryVector;
  /** Multiplies the weight by n², for the n targets seen. */
  crowded?: boolean;
  /**
   * Set for a force that separates boids. Those at exactly the same position are then pushed in their fallback
   * directions.
   */
  separates?: boolean;
}

export function weightAt(weight: Weight, distance: number): number {
  const { squared = 0, linear = 0, constant = 0, inverse = 0, inverseSquared = 0 } = weight;
  const d = Math.max(distance, MIN_DISTANCE);
  return squared * d * d + linear * distance + constant + inverse / d + inverseSquared / (d * d);
}

/**
 * Writes the formula of `weightAt` into a program. Changing the order of its operations would change stored results.
 */
function weightIn(m: LaneArithmetic, terms: Weight, distance: Lanes): Lanes {
  const factor = (power: Power): Lanes => (power in terms ? m.value(power) : m.number(0));
  const times = (a: Lanes, b: Lanes): Lanes => m.do("multiply", a, b);
  const d = m.max(distance, m.number(MIN_DISTANCE));
  const near = m.do("divide", m.number(1), d);
  const falling = times(
    m.do("add", times(factor("inverseSquared"), near), factor("inverse")),
    near,
  );
  return [
    "squared" in terms ? times(times(factor("squared"), d), d) : m.number(0),
    ...("linear" in terms ? [times(factor("linear"), distance)] : []),
    ...("constant" in terms ? [factor("constant")] : []),
    ...("inverse" in terms || "inverseSquared" in terms ? [falling] : []),
  ].reduce((sum, term) => m.do("add", sum, term));
}

/** The program of a pull whose weight has the powers in `terms`. Their factors are slots, which `setWeight` fills. */
export function pullProgram(
  { along, distance = along, crowded, separates }: PullShape,
  terms: Weight,
): BoidProgram {
  return boidProgram((m) => {
    const read = (column: string): Lanes => m.column(`${column} ${PULLED}`);
    const count = (): Lanes => m.do("toFloat", read("seen"));
    const lengthOf = (vector: Lanes[]): Lanes => m.do("sqrt", m.dot(vector, vector));
    const vectorOf = (name: SummaryVector): Lanes[] =>
      m.namesOf(VECTORS[name].columns).map((column, axis) => {
        if (!VECTORS[name].mean) return read(column);
        const mean = m.do("multiply", read(column), shareOf(m, read("seen")));
        if (name !== "relativeVelocity") return mean;
        const difference = m.do("subtract", mean, m.own("v")[axis]);
        return m.do("and", m.do("less", m.number(0), count()), difference);
      });
    const vector = vectorOf(along);
    const length = lengthOf(vector);
    const plain = weightIn(m, terms, lengthOf(vectorOf(distance)));
    const weight = crowded ? m.do("multiply", plain, m.do("multiply", count(), count())) : plain;
    // The mask removes the division by zero for a vector of length 0.
    const scale = m.do(
      "and",
      m.do("less", m.number(0), length),
      m.do("divide", m.clamped(weight), length),
    );
    m.push(vector.map((part) => m.do("multiply", scale, part)));
    // Usually no rival, predator or obstacle is in range, so four boids whose vectors are all zero are skipped.
    if (along !== "relativeVelocity")
      m.guard = m
        .namesOf(VECTORS[along].columns)
        .map(read)
        .reduce((a, b) => m.do("or", a, b));
    if (separates) m.alarm = m.do("equal", read("gap"), m.number(0));
  });
}

/** A sign of −1 reverses the pull. */
export function setWeight(program: LoadedProgram, weight: Weight, sign: number): void {
  for (const power in weight)
    program.set(power, clamp(sign * (weight[power as Power] ?? 0), -MAX_WEIGHT, MAX_WEIGHT));
}
