import type { FlockName, Genes } from "@flockwork/core";
import { type Experiment, rivalFlock, scenarioOf } from "./experiment.ts";
import { HEALTH_TERMS } from "./fitness.ts";
import { evenlyMatched } from "./lending.ts";

/** What an experiment extends if it is complete by itself. */
export const NO_PRESET = "none";

/**
 * An experiment as the data of a file. It extends no preset, since that would reorder the terms of
 * fitness, and the order of a sum decides its last bits. The terms of health are always listed.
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
 * All that a game needs, as the options of `createWorld`. A flock that is given no genes has its fixed ones.
 * Red is lent blue's cues and ranges, so that a game can give it blue's genes.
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
    experiment: { extends: NO_PRESET, ...scenarioOf(evenlyMatched(experiment)), tracks: null },
    blue,
    ...(red && { red }),
    ...(Object.keys(flocks).length > 0 && { flocks }),
  };
}
