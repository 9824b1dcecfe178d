// The operators of a formula. Each is written once, over any arithmetic: that of plain numbers, that of
// bounds, or the one that writes a program for the kernel. functions.ts has the functions.

import type { Dimensions } from "../math/axes.ts";

export type Kind = "number" | "vector";

/**
 * The basic operations, on some representation `T` of a number. No result is NaN or infinite: `plainArithmetic` in
 * formula.ts shows what each gives instead. True is 1 and false is 0.
 */
export interface Arithmetic<T> {
  /** The number of components that a vector has. */
  readonly dimensions: Dimensions;
  number(value: number): T;
  add(a: T, b: T): T;
  subtract(a: T, b: T): T;
  multiply(a: T, b: T): T;
  divide(a: T, b: T): T;
  min(a: T, b: T): T;
  max(a: T, b: T): T;
  less(a: T, b: T): T;
  equal(a: T, b: T): T;
  /** `a` where the test is not zero, and otherwise `b`. */
  choose(test: T, a: T, b: T): T;
  length(vector: T[]): T;
  floor(a: T): T;
  sqrt(a: T): T;
  exp(a: T): T;
  log(a: T): T;
  sinTurns(a: T): T;
}

/** One overload of an operation. A value is the list of its components: one for a number, two or three for a vector. */
export interface Form {
  takes: Kind[];
  gives: Kind;
  of<T>(m: Arithmetic<T>, ...values: T[][]): T[];
}

export const [N, V]: Kind[] = ["number", "vector"];

/** The indices of a value's components. */
export function componentsIn(dimensions: Dimensions, kind: Kind): number[] {
  return [0, 1, 2].slice(0, kind === "vector" ? dimensions : 1);
}

export function numeric(count: number, of: <T>(m: Arithmetic<T>, ...numbers: T[]) => T): Form[] {
  return [
    { takes: Array(count).fill(N), gives: N, of: (m, ...values) => [of(m, ...values.flat())] },
  ];
}

/** An operation that acts on each component. A number that is combined with a vector acts on all of its components. */
function piecewise(signatures: Kind[][], of: <T>(m: Arithmetic<T>, ...numbers: T[]) => T): Form[] {
  return signatures.map((takes) => ({
    takes,
    gives: takes.includes(V) ? V : N,
    of: (m, ...values) =>
      componentsIn(m.dimensions, takes.includes(V) ? V : N).map((axis) =>
        of(m, ...values.map((value) => value[axis] ?? value[0])),
      ),
  }));
}

export const not = <T>(m: Arithmetic<T>, a: T): T => m.equal(a, m.number(0));
export const negated = <T>(m: Arithmetic<T>, a: T): T => m.subtract(m.number(0), a);
const ALIKE = [
  [N, N],
  [V, V],
];

const TIMES = piecewise(
  [
    [N, N],
    [N, V],
    [V, N],
  ],
  (m, a, b) => m.multiply(a, b),
);

export const DOT: Form = {
  takes: [V, V],
  gives: N,
  of: (m, a, b) => [
    a.map((part, axis) => m.multiply(part, b[axis])).reduce((sum, product) => m.add(sum, product)),
  ],
};

/** One component of the cross product, which is that along z by default. */
export function crossed<T>(m: Arithmetic<T>, a: T[], b: T[], axis = 2): T {
  const [i, j] = [(axis + 1) % 3, (axis + 2) % 3];
  return Math.max(i, j) < m.dimensions
    ? m.subtract(m.multiply(a[i], b[j]), m.multiply(a[j], b[i]))
    : m.number(0);
}

export const CROSS: Form = {
  takes: [V, V],
  gives: N,
  of: (m, a, b) => [crossed(m, a, b)],
};

/** For a negative x this is the real part of the complex power, which for a whole exponent is the usual power. */
function raised<T>(m: Arithmetic<T>, x: T, power: T): T {
  const size = m.exp(m.multiply(power, m.log(m.max(x, negated(m, x)))));
  const sign = m.choose(
    m.less(x, m.number(0)),
    m.sinTurns(m.add(m.multiply(power, m.number(0.5)), m.number(0.25))),
    m.number(1),
  );
  return m.choose(x, m.multiply(sign, size), not(m, power));
}

export const POWER = numeric(2, raised);

/** x^n for a small whole n, by multiplying, which is quicker and more exact than a logarithm. */
export function wholePower(n: number): Form[] {
  return numeric(1, (m, x) =>
    Array.from({ length: n }, () => x).reduce((a, b) => m.multiply(a, b)),
  );
}

export const OPERATORS: Record<string, Form[]> = {
  "+": [...piecewise(ALIKE, (m, a, b) => m.add(a, b)), ...piecewise([[N], [V]], (_, a) => a)],
  "-": [...piecewise(ALIKE, (m, a, b) => m.subtract(a, b)), ...piecewise([[N], [V]], negated)],
  "*": TIMES,
  // In a paper, these two mean the dot and the cross product where they stand between vectors.
  "·": [...TIMES, DOT],
  "×": [...TIMES, CROSS],
  "^": POWER,
  "/": piecewise(
    [
      [N, N],
      [V, N],
    ],
    (m, a, b) => m.divide(a, b),
  ),
  "<": numeric(2, (m, a, b) => m.less(a, b)),
  ">": numeric(2, (m, a, b) => m.less(b, a)),
  "<=": numeric(2, (m, a, b) => not(m, m.less(b, a))),
  ">=": numeric(2, (m, a, b) => not(m, m.less(a, b))),
  "==": numeric(2, (m, a, b) => m.equal(a, b)),
  "!=": numeric(2, (m, a, b) => not(m, m.equal(a, b))),
  "&&": numeric(2, (m, a, b) => m.choose(a, not(m, not(m, b)), m.number(0))),
  "||": numeric(2, (m, a, b) => m.choose(a, m.number(1), not(m, not(m, b)))),
  "? :": piecewise(
    [
      [N, N, N],
      [N, V, V],
    ],
    (m, test, a, b) => m.choose(test, a, b),
  ),
  "!": numeric(1, not),
  ".x": [{ takes: [V], gives: N, of: (_, [x]) => [x] }],
  ".y": [{ takes: [V], gives: N, of: (_, [, y]) => [y] }],
  ".z": [{ takes: [V], gives: N, of: (m, [, , z]) => [z ?? m.number(0)] }],
};
