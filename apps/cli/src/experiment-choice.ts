import type { Experiment } from "@flockwork/ga";
import { type FlockSource, loadExperiment, restoreExperiment, type Source } from "@flockwork/lab";

/** The experiment that was named; or else the first run's among the flocks; or else the contest. */
export function experimentFor(
  reference: string | undefined,
  flocks: FlockSource[],
  overrides: Source[],
): Experiment {
  const own = flocks.find((flock) => flock.experiment);
  if (reference === undefined && own)
    return restoreExperiment(own.experiment, own.label, overrides);
  return loadExperiment(reference, { overrides });
}
