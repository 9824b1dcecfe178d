// Racing (`ga.racing`) saves matches by dropping poor genomes early. All genomes play the first seeds. Those that are
// clearly behind the best then stop, and the matches saved go to the rest. It has nothing to do with arms-race.ts.

import { mean, sum } from "@flockwork/core";

/** A genome stops once it is this many standard errors behind the best. That is a one-sided test at about 10 %. */
const CLEARLY = 1.3;
/** The fewest seeds that give an estimate of the noise. */
export const FIRST_ROUND = 2;
/** No genome plays more than this many times `ga.matches`. */
export const LONGEST = 3;

/**
 * The indices of the genomes that are not clearly worse than the best. `scores` has a row for each, with a column for
 * each seed.
 */
export function notClearlyWorse(scores: readonly number[][]): number[] {
  const seeds = scores[0].length;
  const means = scores.map(mean);
  const grand = mean(means);
  const seedEffects = scores[0].map((_, seed) => mean(scores.map((row) => row[seed])) - grand);
  // A seed that is easy or hard for every genome alike adds no noise to a paired comparison, so its effect is
  // removed.
  const residuals = scores.flatMap((row, i) =>
    row.map((score, seed) => score - means[i] - seedEffects[seed]),
  );
  const variance =
    sum(residuals.map((residual) => residual * residual)) / ((scores.length - 1) * (seeds - 1));
  const bar = Math.max(...means) - CLEARLY * Math.sqrt((2 * variance) / seeds);
  return means.flatMap((value, i) => (value >= bar ? [i] : []));
}

/**
 * Estimates the mean score that each genome would have had on all the seeds. The mean of one that stopped early is
 * corrected by how much harder or easier the later seeds were for the genomes that played them all.
 */
export function pairedMeans(scores: readonly number[][]): number[] {
  const most = Math.max(...scores.map((row) => row.length));
  const finalists = scores.filter((row) => row.length === most);
  const finalistsMean = (seeds: number): number =>
    mean(finalists.map((row) => mean(row.slice(0, seeds))));
  return scores.map((row) =>
    row.length === most ? mean(row) : mean(row) + finalistsMean(most) - finalistsMean(row.length),
  );
}
