// Turns an experiment back into the data that users export: an experiment file, or the options for a game.

import type { FlockName, Genes } from "@flockwork/core";
import { type Experiment, rivalFlock, scenarioOf } from "./experiment.ts";
import { HEALTH_TERMS } from "./fitness.ts";
import { withSharedGeneLayouts } from "./gene-layout.ts";

/** The value of `extends` in an experiment that builds on no preset. */
export const NO_PRESET = "none";

/**
 * An experiment as the contents of a file. It extends no preset, because merging could reorder the terms of the
 * fitness, and a floating-point sum depends on its order. A health term that is not used is listed with a weight of
 * 0.
 */
export function experimentData(experiment: Experiment): object {
  const dropped = HEALTH_TERMS.filter((name) => !(name in experiment.fitness)).map((name) => [
    name,
    0,
  ]);
  return {
    extends: NO_PRESET,
    ...experiment,
    fitness: { ...experiment.fitness, ...Object.fromEntries(dropped) },
  };
}

/**
 * The options for `createWorld` that reproduce an experiment's world. A flock that is not in `genes` keeps the genes
 * that the experiment gives it. Red gets blue's cues and ranges, so that a game can give red a genome of blue.
 */
export function gameData(experiment: Experiment, genes: Record<FlockName, Genes>): object {
  const { rival } = experiment;
  const all = Object.entries({
    blue: {},
    ...(rival && { [rivalFlock(rival)]: rival.genes }),
    ...genes,
  });
  const { blue, red, ...flocks } = Object.fromEntries(
    all.map(([flock, own]) => [flock, { genes: own }]),
  );
  return {
    experiment: {
      extends: NO_PRESET,
      ...scenarioOf(withSharedGeneLayouts(experiment)),
      tracks: null,
    },
    blue,
    ...(red && { red }),
    ...(Object.keys(flocks).length > 0 && { flocks }),
  };
}
