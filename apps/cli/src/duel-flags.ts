import type { Experiment } from "@flockwork/ga";
import { experimentFor, type FlockSource } from "@flockwork/lab";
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
  return experimentFor(flags.experiment, flocks, [
    ...overridesFrom(flags),
    ...keyFlag("--matches", "test.matches", flags.matches),
  ]);
}
