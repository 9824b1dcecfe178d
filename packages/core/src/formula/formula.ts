import { clamp, exp, length, log, sinTurns } from "../math/portable-math.ts";
import type { Arithmetic, Form, Kind } from "./operations.ts";

/** Every result is clamped to ± this, so that even its square fits 32 bits. */
export const LARGEST_RESULT = 1e17;

export const FOLDS = ["sum", "mean", "least", "most"] as const;
export const DRAWS = { uniform: "number", gauss: "number", gaussVec: "vector" } as const;

/**
 * A *fold* reduces a term over all the targets of a sense, as in mean(neighbours, other.speed). Users cannot write
 * the fold `nearest`, which the engine uses to take the term's value for the nearest target.
 */
export interface Fold {
  fold: (typeof FOLDS)[number] | "nearest";
  sense: string;
  term: Term;
}

/** A random number or vector. `site` says where it is written, so that each draw gets numbers of its own. */
export interface Draw {
  draw: keyof typeof DRAWS;
  site: string;
}

/** A node of a checked formula. A `let` part is one term wherever it is used, so terms form a graph and not a tree. */
export type Term = {
  kind: Kind;
  /** Set if the term reads `other`, and so has a value only inside a fold. */
  paired?: boolean;
} & ({ number: number } | { name: string } | { form: Form; terms: Term[] } | Fold | Draw);

/** A formula that has passed the checks. */
export interface Formula {
  term: Term;
  /** The names that the formula reads, as they are written, each with the offset of its first use. */
  names: Map<string, number>;
}

/**
 * Makes a function that evaluates a term in some arithmetic, and gives its components. `read` gives those of a name,
 * and `call` those of a fold or a draw. A term that occurs twice is evaluated once.
 */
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

const clamped = (value: number): number => clamp(value, -LARGEST_RESULT, LARGEST_RESULT);

/** The arithmetic of plain 64-bit numbers. A result that is undefined, such as 1 / 0 or log(0), is 0. */
export const plainArithmetic: Arithmetic<number> = {
  dimensions: 2,
  number: (value) => value,
  add: (a, b) => clamped(a + b),
  subtract: (a, b) => clamped(a - b),
  multiply: (a, b) => clamped(a * b),
  divide: (a, b) => (b === 0 ? 0 : clamped(a / b)),
  min: Math.min,
  max: Math.max,
  less: (a, b) => Number(a < b),
  equal: (a, b) => Number(a === b),
  choose: (test, a, b) => (test !== 0 ? a : b),
  length: ([x, y, z]) => clamped(length(x, y, z)),
  floor: Math.floor,
  sqrt: (a) => Math.sqrt(Math.max(a, 0)),
  exp: (a) => clamped(exp(a)),
  log: (a) => (a > 0 ? log(a) : 0),
  sinTurns,
};
