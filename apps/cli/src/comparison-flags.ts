import type { Evaluator, Referee } from "@flockwork/ga";
import { type ComparisonOptions, type FlockSource, refereeFor, withFitness } from "@flockwork/lab";
import { warn } from "./display/progress.ts";
import {
  type ExperimentFlags,
  type FitnessFlag,
  type JsonFlag,
  keyFlag,
  overridesFrom,
} from "./flags.ts";
import { type WorkerFlags, withEvaluator } from "./workers.ts";

/** The flags that `compare`, `explain` and `tournament` share. */
export type ComparisonFlags = ExperimentFlags &
  FitnessFlag &
  WorkerFlags &
  JsonFlag & { experiment?: string; matches?: string };

/** Calls `use` with the settings of a comparison and the evaluator that the flags ask for. */
export function withTerms<T>(
  flags: ComparisonFlags,
  use: (terms: ComparisonOptions, evaluator: Evaluator) => Promise<T>,
): Promise<T> {
  const overrides = [
    ...overridesFrom(flags),
    ...keyFlag("--matches", "test.matches", flags.matches),
  ];
  return withFitness(flags.fitness, undefined, (fitness) =>
    withEvaluator(flags, (evaluator) =>
      use({ experiment: flags.experiment, overrides, fitness, warn }, evaluator),
    ),
  );
}

/** Calls `use` with a referee for some flocks, which plays and scores matches as the flags ask. */
export function withReferee<T>(
  flocks: FlockSource[],
  flags: ComparisonFlags,
  use: (referee: Referee) => Promise<T>,
  asItself = false,
): Promise<T> {
  return withTerms(flags, (terms, evaluator) =>
    use(refereeFor(flocks, { ...terms, asItself }, evaluator)),
  );
}
