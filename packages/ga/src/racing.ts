// Spends a generation's matches where they matter. All genomes play the first seeds; those that
// are clearly behind the leader then stop, and the matches saved go to the rest.

import { mean, sum } from "@flockwork/core";

/** Standard errors behind the leader at which a genome stops: one-sided, about 10 %. */
const CLEARLY = 1.3;
/** The fewest seeds that give an estimate of the noise. */
export const FIRST_ROUND = 2;
/** No genome plays more than this many times `ga.matches`. */
export const LONGEST = 3;

/** The rows that are not clearly worse than the best, given each one's scores on the same seeds. */
export function contenders(scores: readonly number[][]): number[] {
  const seeds = scores[0].length;
  const means = scores.map(mean);
  const grand = mean(means);
  const seedEffects = scores[0].map((_, seed) => mean(scores.map((row) => row[seed])) - grand);
  // What a seed does to every genome alike is no noise in a paired comparison.
  const residuals = scores.flatMap((row, i) =>
    row.map((score, seed) => score - means[i] - seedEffects[seed]),
  );
  const variance =
    sum(residuals.map((residual) => residual * residual)) / ((scores.length - 1) * (seeds - 1));
  const bar = Math.max(...means) - CLEARLY * Math.sqrt((2 * variance) / seeds);
  return means.flatMap((value, i) => (value >= bar ? [i] : []));
}

/**
 * Each row's mean score, as if it had played every seed: a row that stopped early is moved by how
 * much harder or easier the later seeds were for the rows that played them all.
 */
export function pairedMeans(scores: readonly number[][]): number[] {
  const most = Math.max(...scores.map((row) => row.length));
  const finalists = scores.filter((row) => row.length === most);
  const level = (seeds: number): number => mean(finalists.map((row) => mean(row.slice(0, seeds))));
  return scores.map((row) =>
    row.length === most ? mean(row) : mean(row) + level(most) - level(row.length),
  );
}
