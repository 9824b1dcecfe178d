// The functions of a formula, each written once over any arithmetic, as the operators are.

import {
  type Arithmetic,
  CROSS,
  crossed,
  DOT,
  type Form,
  N,
  negated,
  not,
  numeric,
  POWER,
  V,
} from "./operations.ts";

const clamped = <T>(m: Arithmetic<T>, a: T, low: T, high: T): T => m.min(m.max(a, low), high);
const size = <T>(m: Arithmetic<T>, a: T): T => m.max(a, negated(m, a));
const sign = <T>(m: Arithmetic<T>, a: T): T =>
  m.subtract(m.less(m.number(0), a), m.less(a, m.number(0)));

export function unit<T>(m: Arithmetic<T>, vector: T[]): T[] {
  return vector.map((part) => m.divide(part, m.length(vector)));
}

function limited<T>(m: Arithmetic<T>, vector: T[], [most]: T[]): T[] {
  const size = m.length(vector);
  return vector.map((part) =>
    m.choose(m.less(most, size), m.multiply(m.divide(part, size), m.max(most, m.number(0))), part),
  );
}

/** In 3D, the rotation is about the z axis. */
function rotated<T>(m: Arithmetic<T>, [x, y, ...rest]: T[], [radians]: T[]): T[] {
  const turns = m.multiply(radians, m.number(1 / (2 * Math.PI)));
  const [sin, cos] = [m.sinTurns(turns), m.sinTurns(m.subtract(m.number(0.25), turns))];
  return [
    m.subtract(m.multiply(x, cos), m.multiply(y, sin)),
    m.add(m.multiply(x, sin), m.multiply(y, cos)),
    ...rest,
  ];
}

function sine<T>(m: Arithmetic<T>, radians: T, ahead = 0): T {
  return m.sinTurns(m.add(m.multiply(radians, m.number(1 / (2 * Math.PI))), m.number(ahead)));
}

/** A polynomial by Horner's method. The factors are those of x⁰, x¹ and so on. */
function series<T>(m: Arithmetic<T>, x: T, factors: number[]): T {
  return factors
    .map((factor) => m.number(factor))
    .reduceRight((rest, factor) => m.add(m.multiply(rest, x), factor));
}

/** Enough terms of the arctangent's series for 11 digits up to tan(π / 8). */
const ARCTANGENT = Array.from({ length: 13 }, (_, i) => (i % 2 ? -1 : 1) / (2 * i + 1));

/** Finds the angle in the first eighth of the circle, and mirrors it into the right one. atan2(0, 0) is 0. */
function atan2<T>(m: Arithmetic<T>, y: T, x: T): T {
  const [zero, one, across, down] = [m.number(0), m.number(1), size(m, x), size(m, y)];
  const slope = m.divide(m.min(across, down), m.max(across, down));
  const steep = m.less(m.number(Math.SQRT2 - 1), slope);
  const t = m.choose(steep, m.divide(m.subtract(slope, one), m.add(slope, one)), slope);
  const small = m.multiply(t, series(m, m.multiply(t, t), ARCTANGENT));
  const eighth = m.add(small, m.multiply(steep, m.number(Math.PI / 4)));
  const mirrored = (test: T, about: number, angle: T): T =>
    m.choose(test, m.subtract(m.number(about), angle), angle);
  const half = mirrored(
    m.less(x, zero),
    Math.PI,
    mirrored(m.less(across, down), Math.PI / 2, eighth),
  );
  return clamped(m, mirrored(m.less(y, zero), 0, half), m.number(-Math.PI), m.number(Math.PI));
}

/** Near 0, a difference of exponentials would lose its digits, so a series stands in. */
function tanh<T>(m: Arithmetic<T>, x: T): T {
  const [one, fallen] = [m.number(1), m.exp(m.multiply(m.number(-2), size(m, x)))];
  const far = m.multiply(sign(m, x), m.divide(m.subtract(one, fallen), m.add(one, fallen)));
  const near = m.multiply(
    x,
    series(m, m.multiply(x, x), [1, -1 / 3, 2 / 15, -17 / 315, 62 / 2835]),
  );
  return clamped(m, m.choose(m.less(size(m, x), m.number(0.1)), near, far), m.number(-1), one);
}

function crossProduct<T>(m: Arithmetic<T>, a: T[], b: T[]): T[] {
  return a.map((_, axis) => crossed(m, a, b, axis));
}

/** The angle from the direction of one vector to that of another, from −π to π. In 3D it is never negative. */
function angleFrom<T>(m: Arithmetic<T>, from: T[], to: T[]): T {
  const [a, b] = [unit(m, from), unit(m, to)];
  const sine = m.dimensions === 2 ? crossed(m, a, b) : m.length(crossProduct(m, a, b));
  return atan2(m, sine, DOT.of(m, a, b)[0]);
}

function turned<T>(m: Arithmetic<T>, v: T[], towards: T[], [most]: T[]): T[] {
  const limit = m.max(most, m.number(0));
  const angle = clamped(m, angleFrom(m, v, towards), negated(m, limit), limit);
  if (m.dimensions === 2) return rotated(m, v, [angle]);
  // The axis of the turn is perpendicular to both vectors. If they are parallel, any axis perpendicular to v will do.
  const [zero, one] = [m.number(0), m.number(1)];
  const axis = [unit(m, towards), [zero, one, zero], [one, zero, zero]]
    .map((other) => crossProduct(m, unit(m, v), other))
    .reduceRight((spare, first) =>
      first.map((part, i) => m.choose(m.less(m.number(1e-6), m.length(first)), part, spare[i])),
    );
  const aside = unit(m, crossProduct(m, axis, unit(m, v)));
  const [along, across] = [sine(m, angle, 0.25), m.multiply(sine(m, angle), m.length(v))];
  return v.map((part, i) => m.add(m.multiply(part, along), m.multiply(aside[i], across)));
}

export const FUNCTIONS: Record<string, Form[]> = {
  vec: [
    [N, N],
    [N, N, N],
  ].map((takes) => ({
    takes,
    gives: V,
    of: (m, ...parts) => [...parts.flat(), m.number(0)].slice(0, m.dimensions),
  })),
  length: [{ takes: [V], gives: N, of: (m, vector) => [m.length(vector)] }],
  unit: [{ takes: [V], gives: V, of: unit }],
  dot: [DOT],
  cross: [CROSS],
  crossVec: [{ takes: [V, V], gives: V, of: crossProduct }],
  angle: [{ takes: [V, V], gives: N, of: (m, a, b) => [size(m, angleFrom(m, a, b))] }],
  limit: [{ takes: [V, N], gives: V, of: limited }],
  rotate: [{ takes: [V, N], gives: V, of: rotated }],
  turn: [{ takes: [V, V, N], gives: V, of: turned }],
  min: numeric(2, (m, a, b) => m.min(a, b)),
  max: numeric(2, (m, a, b) => m.max(a, b)),
  abs: numeric(1, size),
  sign: numeric(1, sign),
  floor: numeric(1, (m, a) => m.floor(a)),
  mod: numeric(2, (m, a, b) =>
    m.choose(b, m.subtract(a, m.multiply(b, m.floor(m.divide(a, b)))), m.number(0)),
  ),
  sqrt: numeric(1, (m, a) => m.sqrt(a)),
  exp: numeric(1, (m, a) => m.exp(a)),
  log: numeric(1, (m, a) => m.log(a)),
  ln: numeric(1, (m, a) => m.log(a)),
  pow: POWER,
  sin: numeric(1, (m, a) => sine(m, a)),
  cos: numeric(1, (m, a) => sine(m, a, 0.25)),
  atan2: numeric(2, atan2),
  tanh: numeric(1, tanh),
  clamp: numeric(3, clamped),
  ramp: numeric(3, (m, x, a, b) =>
    m.choose(
      m.equal(a, b),
      not(m, m.less(x, a)),
      clamped(m, m.divide(m.subtract(x, a), m.subtract(b, a)), m.number(0), m.number(1)),
    ),
  ),
};
