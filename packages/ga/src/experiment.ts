// An experiment with every key filled in. lab's schema gives each key's meaning and default.

import type { Scenario } from "@flockwork/core";

export interface MutationConfig {
  mode: "each-gene" | "one-gene";
  rate: number;
  sigma: number;
}

export interface SearchConfig {
  strategy: string;
  population: number;
  generations: number | null;
  matches: number;
  arena: "separate" | "shared";
  sharing: number;
  init: "random" | "heuristic";
  selection: string;
  weights: "above-worst" | "raw";
  crossover: string;
  crossoverRate: number;
  mutation: MutationConfig;
  elites: number;
}

export type FitnessConfig = Record<string, number>;

export interface Experiment extends Scenario {
  name: string;
  seed: number;
  fitness: FitnessConfig;
  ga: SearchConfig;
  validation: { share: number };
  test: { matches: number };
  stop: { margin: number | null; stagnation: number | null };
}

/** The part of an experiment that a match depends on. */
export function scenarioOf({
  world,
  food,
  flocks,
  predators,
  obstacles,
  goal,
  beacons,
}: Scenario): Scenario {
  return { world, food, flocks, predators, obstacles, goal, beacons };
}
