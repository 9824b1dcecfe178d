import type { Referee } from "@flockwork/ga";
import { type FlockSource, refereeFor, withFitness } from "@flockwork/lab";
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

/** Lends out the referee that the flags ask for. */
export function withReferee<T>(
  flocks: FlockSource[],
  flags: DuelFlags,
  use: (referee: Referee) => Promise<T>,
  asItself = false,
): Promise<T> {
  const overrides = [
    ...overridesFrom(flags),
    ...keyFlag("--matches", "test.matches", flags.matches),
  ];
  return withFitness(flags.fitness, undefined, (fitness) =>
    withEvaluator(flags, (evaluator) =>
      use(
        refereeFor(
          flocks,
          { experiment: flags.experiment, overrides, fitness, warn, asItself },
          evaluator,
        ),
      ),
    ),
  );
}
