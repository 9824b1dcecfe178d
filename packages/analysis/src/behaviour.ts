// Estimates a generation's measures. A run file stores none, so a sample of the generation's matches is played again.

import { type Fixture, type FlockName, type MatchResult, mean } from "@flockwork/core";
import { type Cohort, matchesOf, ranking, type SearchConfig } from "@flockwork/ga";
import { deviation } from "./intervals.ts";

const SAMPLE = 8;

/** Up to `most` evenly spaced indices into a list, including the first and the last. */
export function evenlySpaced(length: number, most: number): number[] {
  const count = Math.min(length, most);
  return Array.from({ length: count }, (_, i) =>
    Math.round((i * (length - 1)) / Math.max(1, count - 1)),
  );
}

/**
 * A stratified sample of a generation's matches. The ranking is cut into equal slices, and the middle genome of each
 * gives one match. Successive genomes use successive seeds.
 */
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
