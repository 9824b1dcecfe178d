// Everything here works on log10 of an allele over its hand-tuned value.

import type { Chromosome, Genome, Locus } from "@flockwork/core";
import chiSquaredQuantile from "@stdlib/stats-base-dists-chisquare-quantile";
import { average, deviation, type Interval, meanInterval } from "./intervals.ts";

/** The standard deviation of a random start, which is uniform from ÷ 10 to × 10. */
const START_SPREAD = 1 / Math.sqrt(3);
/** Within a run, converged means that this share of the starting spread is left, or less. */
const NARROWED = 0.4;
/** Too few generations or runs to say anything. */
const FEWEST = { generations: 6, runs: 3 };

/** A gene or a trait, with the way to read it off a genome. */
export interface Character extends Locus {
  kind: "gene" | "trait";
  /** Its standard deviation in a random start. */
  startSpread: number;
  of(genome: Genome): number;
}

export function charactersOf({ genes, traits }: Chromosome): Character[] {
  return [
    ...traits.map(
      ({ powers, ...trait }): Character => ({
        ...trait,
        kind: "trait",
        startSpread: START_SPREAD * Math.hypot(...powers.map(({ power }) => power)),
        of: (genome) =>
          powers.reduce((product, { gene, power }) => product * genome[gene] ** power, 1),
      }),
    ),
    ...genes.map(
      (gene, position): Character => ({
        ...gene,
        kind: "gene",
        startSpread: START_SPREAD,
        of: (genome) => genome[position],
      }),
    ),
  ];
}

function decades(character: Character, genome: Genome): number {
  return Math.log10(character.of(genome) / character.handTuned);
}

export interface Convergence {
  /** `shifted` has clearly left the hand-tuned value, but has not settled on another. */
  verdict: "converged" | "shifted" | "drifting" | "too early";
  /** The geometric mean. */
  value: number;
  /** The spread that is left, as a share of a random start's. */
  spread: number;
}

function verdictOf(enough: boolean, narrow: boolean, shifted: boolean): Convergence["verdict"] {
  if (!enough) return "too early";
  if (narrow) return "converged";
  return shifted ? "shifted" : "drifting";
}

function valueAt(character: Character, logs: number[]): number {
  return character.handTuned * 10 ** average(logs);
}

/**
 * Pools the later half of a run's generations, so a population that is narrow but wanders counts as
 * drifting. Chance alone can narrow one run: only `convergenceAcross` shows that selection did it.
 */
export function convergenceWithin(
  character: Character,
  generations: readonly Genome[][],
): Convergence {
  const logs = generations
    .slice(Math.floor(generations.length / 2))
    .flatMap((genomes) => genomes.map((genome) => decades(character, genome)));
  const spread = deviation(logs) / character.startSpread;
  const shifted = Math.abs(average(logs)) > 2 * Math.max(deviation(logs), character.startSpread);
  const verdict = verdictOf(generations.length >= FEWEST.generations, spread <= NARROWED, shifted);
  return { verdict, value: valueAt(character, logs), spread };
}

export interface Agreement extends Convergence {
  /** The value as a multiple of the hand-tuned one. Null for a single run. */
  factor: Interval | null;
}

/**
 * Whether independent runs, each given as one genome that it ended with, agree more closely than random
 * genomes would: a one-sided chi-squared test of their variance, at 5 %. A mean of genomes will not do: it is
 * narrower than one genome even without selection.
 */
export function convergenceAcross(character: Character, runs: readonly Genome[]): Agreement {
  const logs = runs.map((genome) => decades(character, genome));
  const spread = deviation(logs) / character.startSpread;
  const freedom = logs.length - 1;
  const agree = freedom * spread ** 2 < chiSquaredQuantile(0.05, freedom);
  const { mean, low, high } = meanInterval(logs);
  return {
    verdict: verdictOf(logs.length >= FEWEST.runs, agree, low > 0 || high < 0),
    value: valueAt(character, logs),
    spread,
    factor: freedom > 0 ? { mean: 10 ** mean, low: 10 ** low, high: 10 ** high } : null,
  };
}
