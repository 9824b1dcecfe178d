import { clamp, exp, length, log, sinTurns } from "../math/portable-math.ts";
import type { Arithmetic, Form, Kind } from "./operations.ts";

/** Every result is held within ± this, so that even its square fits 32 bits. */
export const LARGEST_RESULT = 1e17;

export const FOLDS = ["sum", "mean", "least", "most"] as const;
export const DRAWS = { uniform: "number", gauss: "number", gaussVec: "vector" } as const;

/** A term folded over the targets of a sense. Only the engine writes `nearest`, which takes it from the nearest one. */
export interface Fold {
  fold: (typeof FOLDS)[number] | "nearest";
  sense: string;
  term: Term;
}

/** `site` tells it from the draws that are written elsewhere. */
export interface Draw {
  draw: keyof typeof DRAWS;
  site: string;
}

/** A named part is one term wherever it is used, so terms form a graph and not a tree. */
export type Term = {
  kind: Kind;
  /** It reads `other`, so it has a value only inside a fold. */
  paired?: boolean;
} & ({ number: number } | { name: string } | { form: Form; terms: Term[] } | Fold | Draw);

/** A formula that has passed the checks. */
export interface Formula {
  term: Term;
  /** The names that it reads as they are written, each with the offset of its first use. */
  names: Map<string, number>;
}

/** Gives the components of any term in some arithmetic. `read` gives those of a name, and `call` those of a fold or a draw. */
export function evaluator<T>(
  m: Arithmetic<T>,
  read: (name: string, kind: Kind) => T[],
  call?: (term: Term & (Fold | Draw)) => T[],
): (term: Term) => T[] {
  const known = new Map<Term, T[]>();
  const worked = (term: Term): T[] => {
    if ("number" in term) return [m.number(term.number)];
    if ("name" in term) return read(term.name, term.kind);
    if ("form" in term) return term.form.of(m, ...term.terms.map(componentsOf));
    if (!call) throw new RangeError("Only a boid's formula can fold or draw.");
    return call(term);
  };
  const componentsOf = (term: Term): T[] => {
    const value = known.get(term) ?? worked(term);
    known.set(term, value);
    return value;
  };
  return componentsOf;
}

export function evaluate<T>(term: Term, m: Arithmetic<T>, read: (name: string) => T[]): T[] {
  return evaluator(m, read)(term);
}

/** A term and all those within it, each once. Those inside a fold are left out unless `folded` asks for them. */
export function termsIn(whole: Term, folded = true): Term[] {
  const found = new Set([whole]);
  for (const term of found) {
    if ("terms" in term) for (const inner of term.terms) found.add(inner);
    if (folded && "fold" in term) found.add(term.term);
  }
  return [...found];
}

const held = (value: number): number => clamp(value, -LARGEST_RESULT, LARGEST_RESULT);

/** The rules of a formula in 64 bits. What has no value, such as 1 / 0 or log(0), is 0. */
export const plainArithmetic: Arithmetic<number> = {
  dimensions: 2,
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
  length: ([x, y, z]) => held(length(x, y, z)),
  floor: Math.floor,
  sqrt: (a) => Math.sqrt(Math.max(a, 0)),
  exp: (a) => held(exp(a)),
  log: (a) => (a > 0 ? log(a) : 0),
  sinTurns,
};
