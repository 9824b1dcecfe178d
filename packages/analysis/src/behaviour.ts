// How a generation flew. A run stores no measures, so a sample of its matches is played again.

import { type Fixture, type FlockName, type MatchResult, mean } from "@flockwork/core";
import { type Cohort, matchesOf, ranking, type SearchConfig } from "@flockwork/ga";
import { deviation } from "./intervals.ts";

const SAMPLE = 8;

/** Up to `most` evenly spaced places in a list, the first and the last among them. */
export function evenlySpaced(length: number, most: number): number[] {
  const count = Math.min(length, most);
  return Array.from({ length: count }, (_, i) =>
    Math.round((i * (length - 1)) / Math.max(1, count - 1)),
  );
}

/** One match each of a few genomes, from the middles of equal slices of the ranking, on the seeds in turn. */
export function behaviourSample(cohort: Cohort, config: SearchConfig): Fixture[] {
  const slots = ranking(cohort.members);
  const count = Math.min(SAMPLE, slots.length);
  return Array.from({ length: count }, (_, i) => {
    const matches = matchesOf(
      cohort,
      slots[Math.floor(((i + 0.5) * slots.length) / count)],
      config,
    );
    return matches[i % matches.length].fixture;
  });
}

export function behaviourIn(
  results: MatchResult[],
  flock: FlockName,
  measure: string,
): { mean: number; sd: number } {
  const values = results.map(({ flocks }) => flocks[flock]?.[measure] ?? 0);
  return { mean: mean(values), sd: deviation(values) };
}
