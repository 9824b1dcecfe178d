// Statistics of the ages of the boids that were caught. An age runs from 0 for the youngest to 1 for the oldest.

export const AGE_BINS = 10;

export function ageCounts(ages: readonly number[]): number[] {
  const counts: number[] = Array(AGE_BINS).fill(0);
  for (const age of ages) counts[Math.min(AGE_BINS - 1, Math.floor(age * AGE_BINS))]++;
  return counts;
}

/** The share of ages under 0.2 or over 0.8, which is 0.4 where age does not matter. */
export function outerShare(ages: readonly number[]): number {
  return ages.filter((age) => age < 0.2 || age > 0.8).length / ages.length;
}
