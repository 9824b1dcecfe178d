// What a fitness is, and the usual kind: a weighted sum of terms. score.ts has the kind that is written as a formula.

import { type FlockName, type MatchResult, mean } from "@flockwork/core";
import type { FitnessConfig, TargetRange } from "./experiment.ts";

/** The terms of Hunter 2019, Eq. 8. Any other key of `fitness` names a measure of the flock. */
export const HEALTH_TERMS = ["self", "flock", "rival"];

/** A fitness, as named parts that add up to it. */
export interface Fitness {
  parts: string[];
  /** Which of the measures that are averaged over a match this fitness reads. By default, all of them. */
  measures?: string[];
  /**
   * The parts of one genome's fitness in a match. Several genomes can share a flock, and `strain` is the index of
   * this one among them. `rivals` are the flock's rivals.
   */
  score(
    result: MatchResult,
    flock: FlockName,
    strain: number,
    rivals: FlockName[],
  ): number[] | Promise<number[]>;
}

/** A fitness that threw, or gave something that cannot be ranked. */
export class FitnessError extends Error {
  override name = "FitnessError";
}

/**
 * A placeholder for a user's fitness function whose file was not given. It throws `reason` if it is asked for a
 * score.
 */
export function absentFitness(reason: string): Fitness {
  return {
    parts: [],
    score() {
      throw new FitnessError(reason);
    },
  };
}

/** The mean of some number over a flock's rivals, or 0 if it has none. */
export function overRivals(
  rivals: FlockName[],
  read: (rival: FlockName) => number | undefined,
): number {
  return rivals.length > 0 ? mean(rivals.map((rival) => read(rival) ?? 0)) : 0;
}

function term(
  name: string,
  result: MatchResult,
  flock: FlockName,
  strain: number,
  rivals: FlockName[],
): number {
  if (name === "self") return result.strains[flock]?.[strain] ?? 0;
  if (name === "rival") return overRivals(rivals, (rival) => result.health[rival]);
  return (name === "flock" ? result.health[flock] : result.flocks[flock]?.[name]) ?? Number.NaN;
}

function weighed(value: number, by: number | TargetRange): number {
  if (typeof by === "number") return by * value;
  return -by.weight * Math.max(0, (by.min ?? value) - value, value - (by.max ?? value));
}

export function weightedFitness(config: FitnessConfig): Fitness {
  const parts = Object.keys(config).filter((name) => config[name] !== 0);
  return {
    parts,
    measures: parts,
    score: (result, ...whose) =>
      // Adding zero turns −0 into 0, which is what a run file gives back.
      parts.map((name) => weighed(term(name, result, ...whose), config[name]) + 0),
  };
}
