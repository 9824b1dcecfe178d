import type { Evaluator, Referee } from "@flockwork/ga";
import { type FlockSource, refereeFor, type Terms, withFitness } from "@flockwork/lab";
import { warn } from "./display/progress.ts";
import {
  type ExperimentFlags,
  type FitnessFlag,
  type JsonFlag,
  keyFlag,
  overridesFrom,
} from "./flags.ts";
import { type WorkerFlags, withEvaluator } from "./workers.ts";

/** The flags that `compare` and `tournament` share. */
export type DuelFlags = ExperimentFlags &
  FitnessFlag &
  WorkerFlags &
  JsonFlag & { experiment?: string; matches?: string };

/** Lends out the terms and the evaluator that the flags ask for. */
export function withTerms<T>(
  flags: DuelFlags,
  use: (terms: Terms, evaluator: Evaluator) => Promise<T>,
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

/** The same, as the referee of some flocks. */
export function withReferee<T>(
  flocks: FlockSource[],
  flags: DuelFlags,
  use: (referee: Referee) => Promise<T>,
  asItself = false,
): Promise<T> {
  return withTerms(flags, (terms, evaluator) =>
    use(refereeFor(flocks, { ...terms, asItself }, evaluator)),
  );
}
