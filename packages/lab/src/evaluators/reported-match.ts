// In the JSON of a match, as in an experiment, the section `predators` stands beside `flocks` and not in it.

import { type FlockName, type MatchResult, type Measures, PREDATORS } from "@flockwork/core";

export function withPredatorsApart<T>(all: Record<FlockName, T>): {
  flocks: Record<FlockName, T>;
  predators?: T;
} {
  const { [PREDATORS]: predators, ...flocks } = all;
  return { flocks, ...(predators && { predators }) };
}

export function reportedMatch({
  seed,
  steps,
  boidSteps,
  hash,
  flocks,
  caught,
}: MatchResult): Omit<MatchResult, "health" | "strains"> & { predators?: Measures } {
  return { seed, steps, boidSteps, hash, ...withPredatorsApart(flocks), caught };
}
