// An experiment with every key filled in. lab's schema gives each key's meaning and default.

import {
  chromosomeOf,
  type FlockName,
  type Genes,
  type Genome,
  genomeFrom,
  type Scenario,
} from "@flockwork/core";
import type { AtlasConfig } from "./atlas/grid.ts";

export interface MutationConfig {
  mode: "each-gene" | "one-gene";
  rate: number;
  sigma: number;
}

/** Genes that an experiment holds, with the name of where they came from. */
export interface NamedFlock {
  name: string;
  genes: Genes;
}

export interface SearchConfig {
  /** What blue's search starts from. */
  from: NamedFlock[];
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
  replays: number;
  racing: boolean;
  patience: number | null;
}

/** Costs `weight` for each unit by which a measure lies outside its range. */
export interface Target {
  min: number | null;
  max: number | null;
  weight: number;
}

export type FitnessConfig = Record<string, number | Target>;

export interface Experiment extends Scenario {
  name: string;
  seed: number;
  /** Genes that red flies with in place of its hand-tuned ones. */
  rival: NamedFlock | null;
  fitness: FitnessConfig;
  /** A formula in place of those weights. */
  score: string | null;
  ga: SearchConfig;
  atlas: AtlasConfig;
  validation: { share: number };
  test: { matches: number; cell: number };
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
  define,
  randomise,
  quirks,
}: Scenario): Scenario {
  return { world, food, flocks, predators, obstacles, goal, beacons, define, randomise, quirks };
}

/** What a flock flies with when it is the opponent and not evolving. */
export function fixedGenome(experiment: Experiment, flock: FlockName): Genome {
  return genomeFrom(
    chromosomeOf(experiment, flock),
    (flock === "red" && experiment.rival?.genes) || {},
  );
}
