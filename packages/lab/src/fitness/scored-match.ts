import type { FlockName, Measures } from "@flockwork/core";

/** What a user's fitness function is told of one match. */
export interface ScoredMatch {
  /** The measures of the genome's flock and of its first rival. */
  flock: Measures;
  rival: Measures | null;
  /** The name of the genome's flock, and the measures of every flock by name. */
  name: FlockName;
  flocks: Record<FlockName, Measures>;
  /** The mean final health of the boids that carried the genome. */
  self: number;
  seed: number;
  steps: number;
}

export type FitnessFunction = (match: ScoredMatch) => unknown;

/** Calls a user's function, and throws unless it returns a number. */
export function scoreBy(fitness: FitnessFunction, match: ScoredMatch): number {
  const value = fitness(match);
  // Adding zero turns −0 into 0, which is what a run file gives back.
  if (typeof value === "number") return value + 0;
  // The error to report is that a promise was returned, so its rejection must not crash the process.
  if (value instanceof Promise) value.catch(() => {});
  throw new TypeError(
    `it returned ${value instanceof Promise ? "a promise" : typeof value}, not a number`,
  );
}
