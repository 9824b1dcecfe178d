// The least and the most that a formula can give, by interval arithmetic. The bounds always hold, but they
// may be wider than they need be, as for x − x.

import type { Dimensions } from "../math/axes.ts";
import { evaluator, plainArithmetic as plain, type Term } from "./formula.ts";
import type { Arithmetic, Kind } from "./operations.ts";
import { componentsIn } from "./operations.ts";

export type Bounds = readonly [least: number, most: number];

export const UNLIMITED: Bounds = [-Infinity, Infinity];

function around(values: number[]): Bounds {
  return [Math.min(...values), Math.max(...values)];
}

/**
 * The bounds of an operation whose extremes lie at the ends of its operands' intervals. 0 times infinity counts as 0.
 */
function atCorners(of: (a: number, b: number) => number): (a: Bounds, b: Bounds) => Bounds {
  return (a, b) => around(a.flatMap((x) => b.map((y) => of(x, y) || 0)));
}

const multiply = atCorners((a, b) => a * b);

const intervalArithmetic: Omit<Arithmetic<Bounds>, "dimensions"> = {
  number: (value) => [value, value],
  add: atCorners((a, b) => a + b),
  subtract: atCorners((a, b) => a - b),
  multiply,
  divide(a, [least, most]) {
    if (least > 0 || most < 0) return multiply(a, [1 / most, 1 / least]);
    return multiply(a, [least < 0 ? -Infinity : 0, most > 0 ? Infinity : 0]);
  },
  min: atCorners(Math.min),
  max: atCorners(Math.max),
  less: atCorners(plain.less),
  equal: (a, b) =>
    a[1] < b[0] || b[1] < a[0] ? [0, 0] : [Number(a[0] === b[1] && a[1] === b[0]), 1],
  choose: ([least, most], a, b) =>
    least > 0 || most < 0 ? a : least === most ? b : around([...a, ...b]),
  length: () => [0, Infinity],
  floor: (a) => around(a.map(Math.floor)),
  sqrt: (a) => around(a.map(plain.sqrt)),
  exp: (a) => around(a.map(plain.exp)),
  log: (a) => (a[0] > 0 ? around(a.map(plain.log)) : [-Infinity, Math.max(0, plain.log(a[1]))]),
  sinTurns: () => [-1, 1],
};

/** The bounds of a term that gives a number. `read` gives those of a name that is a number. */
export function boundsOfTerm(
  term: Term,
  read: (name: string) => Bounds,
  dimensions: Dimensions,
): Bounds {
  const each = (kind: Kind, bounds: Bounds): Bounds[] =>
    componentsIn(dimensions, kind).map(() => bounds);
  const boundsOf = evaluator(
    { ...intervalArithmetic, dimensions },
    (name, kind) => each(kind, kind === "vector" ? UNLIMITED : read(name)),
    (called): Bounds[] => {
      if ("draw" in called)
        return each(called.kind, called.draw === "uniform" ? [0, 1] : UNLIMITED);
      // With nothing sensed a fold is 0, and a sum may have any number of terms.
      const terms: Bounds = called.fold === "sum" ? [0, Infinity] : [0, 1];
      return boundsOf(called.term).map((bounds) => multiply(bounds, terms));
    },
  );
  return boundsOf(term)[0];
}
