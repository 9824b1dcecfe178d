// Every operator and function of a formula. Each is written once, over any arithmetic: that of plain
// numbers, or the one that writes a program for the kernel.

export type Kind = "number" | "vector";

/** No result is ever NaN or infinite: formula.ts says what each gives instead. Truth is 1 or 0. */
export interface Arithmetic<T> {
  number(value: number): T;
  add(a: T, b: T): T;
  subtract(a: T, b: T): T;
  multiply(a: T, b: T): T;
  divide(a: T, b: T): T;
  min(a: T, b: T): T;
  max(a: T, b: T): T;
  less(a: T, b: T): T;
  equal(a: T, b: T): T;
  /** `a` where the test is not zero. */
  choose(test: T, a: T, b: T): T;
  length(x: T, y: T): T;
  sqrt(a: T): T;
  exp(a: T): T;
  log(a: T): T;
  sinTurns(a: T): T;
}

/** One way to use an operation. A value is the list of its components: one for a number, two for a vector. */
export interface Form {
  takes: Kind[];
  gives: Kind;
  of<T>(m: Arithmetic<T>, ...values: T[][]): T[];
}

const [N, V]: Kind[] = ["number", "vector"];

function numeric(count: number, of: <T>(m: Arithmetic<T>, ...numbers: T[]) => T): Form[] {
  return [
    { takes: Array(count).fill(N), gives: N, of: (m, ...values) => [of(m, ...values.flat())] },
  ];
}

/** It acts on each component, and a number beside a vector acts on both. */
function piecewise(signatures: Kind[][], of: <T>(m: Arithmetic<T>, ...numbers: T[]) => T): Form[] {
  return signatures.map((takes) => ({
    takes,
    gives: takes.includes(V) ? V : N,
    of: (m, ...values) =>
      (takes.includes(V) ? [0, 1] : [0]).map((axis) =>
        of(m, ...values.map((value) => value[axis] ?? value[0])),
      ),
  }));
}

const not = <T>(m: Arithmetic<T>, a: T): T => m.equal(a, m.number(0));
const negated = <T>(m: Arithmetic<T>, a: T): T => m.subtract(m.number(0), a);
const clamped = <T>(m: Arithmetic<T>, a: T, low: T, high: T): T => m.min(m.max(a, low), high);
const ALIKE = [
  [N, N],
  [V, V],
];

export const OPERATORS: Record<string, Form[]> = {
  "+": [...piecewise(ALIKE, (m, a, b) => m.add(a, b)), ...piecewise([[N], [V]], (_, a) => a)],
  "-": [...piecewise(ALIKE, (m, a, b) => m.subtract(a, b)), ...piecewise([[N], [V]], negated)],
  "*": piecewise(
    [
      [N, N],
      [N, V],
      [V, N],
    ],
    (m, a, b) => m.multiply(a, b),
  ),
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
  ".x": [{ takes: [V], gives: N, of: (_, [x]) => [x] }],
  ".y": [{ takes: [V], gives: N, of: (_, [, y]) => [y] }],
};

function limited<T>(m: Arithmetic<T>, [x, y]: T[], [most]: T[]): T[] {
  const size = m.length(x, y);
  return [x, y].map((part) =>
    m.choose(m.less(most, size), m.multiply(m.divide(part, size), m.max(most, m.number(0))), part),
  );
}

function rotated<T>(m: Arithmetic<T>, [x, y]: T[], [radians]: T[]): T[] {
  const turns = m.multiply(radians, m.number(1 / (2 * Math.PI)));
  const [sin, cos] = [m.sinTurns(turns), m.sinTurns(m.subtract(m.number(0.25), turns))];
  return [
    m.subtract(m.multiply(x, cos), m.multiply(y, sin)),
    m.add(m.multiply(x, sin), m.multiply(y, cos)),
  ];
}

function sine<T>(m: Arithmetic<T>, radians: T, ahead = 0): T {
  return m.sinTurns(m.add(m.multiply(radians, m.number(1 / (2 * Math.PI))), m.number(ahead)));
}

/** Of a negative number it is the real part, which for a whole power is the power itself. */
function raised<T>(m: Arithmetic<T>, x: T, power: T): T {
  const size = m.exp(m.multiply(power, m.log(m.max(x, negated(m, x)))));
  const sign = m.choose(
    m.less(x, m.number(0)),
    m.sinTurns(m.add(m.multiply(power, m.number(0.5)), m.number(0.25))),
    m.number(1),
  );
  return m.choose(x, m.multiply(sign, size), not(m, power));
}

export const FUNCTIONS: Record<string, Form[]> = {
  vec: [{ takes: [N, N], gives: V, of: (_, [x], [y]) => [x, y] }],
  length: [{ takes: [V], gives: N, of: (m, [x, y]) => [m.length(x, y)] }],
  unit: [
    {
      takes: [V],
      gives: V,
      of: (m, [x, y]) => [x, y].map((part) => m.divide(part, m.length(x, y))),
    },
  ],
  dot: [
    {
      takes: [V, V],
      gives: N,
      of: (m, a, b) => [m.add(m.multiply(a[0], b[0]), m.multiply(a[1], b[1]))],
    },
  ],
  limit: [{ takes: [V, N], gives: V, of: limited }],
  rotate: [{ takes: [V, N], gives: V, of: rotated }],
  min: numeric(2, (m, a, b) => m.min(a, b)),
  max: numeric(2, (m, a, b) => m.max(a, b)),
  abs: numeric(1, (m, a) => m.max(a, negated(m, a))),
  sqrt: numeric(1, (m, a) => m.sqrt(a)),
  exp: numeric(1, (m, a) => m.exp(a)),
  log: numeric(1, (m, a) => m.log(a)),
  pow: numeric(2, raised),
  sin: numeric(1, (m, a) => sine(m, a)),
  cos: numeric(1, (m, a) => sine(m, a, 0.25)),
  clamp: numeric(3, clamped),
  ramp: numeric(3, (m, x, a, b) =>
    m.choose(
      m.equal(a, b),
      not(m, m.less(x, a)),
      clamped(m, m.divide(m.subtract(x, a), m.subtract(b, a)), m.number(0), m.number(1)),
    ),
  ),
};
