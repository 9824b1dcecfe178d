import { clamp, exp, length, log, sinTurns } from "../math/portable-math.ts";
import type { Arithmetic, Form, Kind } from "./operations.ts";

/** Every result is held within ± this, so that even its square fits 32 bits. */
export const LARGEST_RESULT = 1e17;

export type Term = { kind: Kind } & (
  | { number: number }
  | { name: string }
  | { form: Form; terms: Term[] }
);

/** A formula that has passed the checks. */
export interface Formula {
  term: Term;
  /** The names that it reads, each with the offset of its first use. */
  names: Map<string, number>;
}

/** A term's components in some arithmetic. `read` gives those of a name. */
export function evaluate<T>(term: Term, m: Arithmetic<T>, read: (name: string) => T[]): T[] {
  if ("number" in term) return [m.number(term.number)];
  if ("name" in term) return read(term.name);
  return term.form.of(m, ...term.terms.map((inner) => evaluate(inner, m, read)));
}

const held = (value: number): number => clamp(value, -LARGEST_RESULT, LARGEST_RESULT);

/** The rules of a formula in 64 bits. What has no value, such as 1 / 0 or log(0), is 0. */
export const plainArithmetic: Arithmetic<number> = {
  number: (value) => value,
  add: (a, b) => held(a + b),
  subtract: (a, b) => held(a - b),
  multiply: (a, b) => held(a * b),
  divide: (a, b) => (b === 0 ? 0 : held(a / b)),
  min: Math.min,
  max: Math.max,
  less: (a, b) => Number(a < b),
  equal: (a, b) => Number(a === b),
  choose: (test, a, b) => (test !== 0 ? a : b),
  length: (x, y) => held(length(x, y)),
  sqrt: (a) => Math.sqrt(Math.max(a, 0)),
  exp: (a) => held(exp(a)),
  log: (a) => (a > 0 ? log(a) : 0),
  sinTurns,
};
