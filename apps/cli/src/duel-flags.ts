import { type Experiment, marginBasis } from "@flockwork/ga";
import { experimentFor, type FlockSource, InputError } from "@flockwork/lab";
import {
  type ExperimentFlags,
  type FitnessFlag,
  type JsonFlag,
  keyFlag,
  overridesFrom,
} from "./flags.ts";
import type { WorkerFlags } from "./workers.ts";

/** The flags that `compare` and `tournament` share. */
export type DuelFlags = ExperimentFlags &
  FitnessFlag &
  WorkerFlags &
  JsonFlag & { experiment?: string; matches?: string };

export function experimentOfDuel(flocks: FlockSource[], flags: DuelFlags): Experiment {
  const experiment = experimentFor(flags.experiment, flocks, [
    ...overridesFrom(flags),
    ...keyFlag("--matches", "test.matches", flags.matches),
  ]);
  const own = flocks.find((flock) => flock.fitness);
  if (
    own &&
    flags.experiment === undefined &&
    flags.fitness === undefined &&
    marginBasis(experiment) === "fitness"
  ) {
    throw new InputError(
      `${own.label} was evolved with the fitness in ${own.fitness}. Give it with --fitness, or name an --experiment to score by.`,
    );
  }
  return experiment;
}
