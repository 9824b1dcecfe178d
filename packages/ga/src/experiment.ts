// An experiment with every key filled in. lab's schema gives each key's meaning and default.

import {
  chromosomeOf,
  type FlockName,
  flockNames,
  type Genes,
  type Genome,
  genomeFrom,
  rivalOf,
  type Scenario,
  sectionOf,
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
  /**
   * The flock that the genes are for. By default that is red under the key `rival`, and the lead flock under
   * `ga.from`.
   */
  flock?: FlockName;
}

export interface SearchConfig {
  /** What the search starts from. A source that names no flock is for the lead flock. */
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
  escalate: boolean;
}

/** A term of the fitness that subtracts `weight` for each unit by which a measure lies outside the range. */
export interface TargetRange {
  min: number | null;
  max: number | null;
  weight: number;
}

export type FitnessConfig = Record<string, number | TargetRange>;

export interface Experiment extends Scenario {
  name: string;
  seed: number;
  /** Genes that replace the hand-tuned ones of red, or of the flock that `rival.flock` names. */
  rival: NamedFlock | null;
  fitness: FitnessConfig;
  /** A formula for the fitness, which replaces the weights in `fitness`. */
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
  tracks,
}: Scenario): Scenario {
  return {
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
    tracks,
  };
}

/** The flocks that evolve, in the order of the roster. */
export function evolvingFlocks(scenario: Scenario): FlockName[] {
  return flockNames(scenario).filter((name) => sectionOf(scenario, name).evolve);
}

/**
 * The lead flock is the one that a report is about unless it names another: the first that evolves, which is usually
 * blue.
 */
export function leadFlockOf(scenario: Scenario): FlockName {
  return evolvingFlocks(scenario)[0] ?? "blue";
}

/** The flock that flies with the genes under the key `rival`. */
export function rivalFlock({ flock = "red" }: NamedFlock): FlockName {
  return flock;
}

/** The genome that a flock has when it is not evolving: that of the key `rival`, or else the hand-tuned one. */
export function fixedGenome(experiment: Experiment, flock: FlockName): Genome {
  const { rival } = experiment;
  return genomeFrom(
    chromosomeOf(experiment, flock),
    rival && rivalFlock(rival) === flock ? rival.genes : {},
  );
}

/**
 * The `genomes` of a match in which nothing evolves. Only the flock of the key `rival` is listed, as the rest are
 * hand-tuned.
 */
export function heldGenomes(experiment: Experiment): Record<FlockName, Genome[]> {
  const flock = experiment.rival && rivalFlock(experiment.rival);
  return flock ? { [flock]: [fixedGenome(experiment, flock)] } : {};
}

/**
 * A flock's companions are the other evolving flocks, whose champions take part when it is validated and tested. Blue
 * and red are not companions, because each is judged against the other's fixed genome.
 */
export function companionsOf(scenario: Scenario, flock: FlockName): FlockName[] {
  return evolvingFlocks(scenario).filter(
    (other) => other !== flock && other !== rivalOf(scenario, flock),
  );
}

/** Keeps only the entries of `all` that belong to a flock's companions. */
export function championsBeside<T>(
  scenario: Scenario,
  flock: FlockName,
  all: Record<FlockName, T>,
): Record<FlockName, T> {
  return Object.fromEntries(
    Object.entries(all).filter(([name]) => companionsOf(scenario, flock).includes(name)),
  );
}

/** The genomes that one flock's search starts from. */
export function sourcesOf(experiment: Experiment, flock: FlockName): NamedFlock[] {
  const { from } = experiment.ga;
  return from.filter((source) => (source.flock ?? leadFlockOf(experiment)) === flock);
}
