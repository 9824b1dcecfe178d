import { type Bounds, clamp, mean } from "@flockwork/core";
import tQuantile from "@stdlib/stats-base-dists-t-quantile";

/** An estimate with its 95 % confidence interval. */
export interface Interval {
  mean: number;
  low: number;
  high: number;
}

/** Takes the place of infinity in a stored figure, because JSON has no infinity. */
export const UNBOUNDED = Number.MAX_VALUE;

/** The standard normal's 97.5 % point. */
const Z = 1.959963984540054;

/** The sample standard deviation; 0 for a single value. */
export function deviation(values: readonly number[]): number {
  const centre = mean(values);
  const furthest = values.reduce((most, value) => Math.max(most, Math.abs(value - centre)), 0);
  // Squares of huge or tiny values would overflow or vanish. Scaling by a power of two is exact.
  const scale = 2 ** Math.floor(Math.log2(furthest)) || 1;
  const squares = values.reduce((sum, value) => sum + ((value - centre) / scale) ** 2, 0);
  return scale * Math.sqrt(squares / Math.max(1, values.length - 1));
}

/** Interpolates between order statistics, as R and NumPy do by default. */
export function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const at = share * (sorted.length - 1);
  return sorted[Math.floor(at)] + (at % 1) * (sorted[Math.ceil(at)] - sorted[Math.floor(at)]);
}

/**
 * Student's t interval for the mean of two or more independent values. If it is one of several `comparisons`, the
 * Bonferroni correction widens it, so that all of them hold together with 95 % confidence.
 */
export function meanInterval(values: readonly number[], comparisons = 1): Interval {
  const centre = mean(values);
  const half =
    (tQuantile(1 - 0.025 / comparisons, values.length - 1) * deviation(values)) /
    Math.sqrt(values.length);
  return { mean: centre, low: centre - half, high: centre + half };
}

/**
 * Reduces values that are correlated within clusters to one value for each cluster. The mean of the results is that
 * of all the values, and their standard error is the cluster-robust one (Cochran, Sampling Techniques, 1977, section
 * 9A.1).
 */
export function byCluster(values: readonly number[], clusters: readonly number[]): number[] {
  const centre = mean(values);
  const excess = new Map<number, number>();
  for (const [i, cluster] of clusters.entries())
    excess.set(cluster, (excess.get(cluster) ?? 0) + values[i] - centre);
  return [...excess.values()].map((own) => centre + (own * excess.size) / values.length);
}

/**
 * An interval for the ratio of two means of paired values, by the delta method. It is 0 if the mean of `below` is 0.
 */
export function ratioInterval(above: readonly number[], below: readonly number[]): Interval {
  const [ratio, divisor] = [mean(above) / mean(below), mean(below)];
  if (divisor === 0) return { mean: 0, low: 0, high: 0 };
  return meanInterval(above.map((value, i) => ratio + (value - ratio * below[i]) / divisor));
}

/**
 * Cuts an interval to the values that are possible. It always still holds its mean, even if rounding put that out of
 * bounds.
 */
export function within<T extends Interval>(interval: T, [least, most]: Bounds): T {
  const { mean, low, high } = interval;
  return { ...interval, low: clamp(least, low, mean), high: clamp(most, mean, high) };
}

/** The band from one standard deviation below a mean to one above, cut to the values that are possible. */
export function bandOf({ mean, sd }: { mean: number; sd: number }, bounds: Bounds): Interval {
  return within({ mean, low: mean - sd, high: mean + sd }, bounds);
}

/**
 * Wilson's score interval for a proportion of `trials`. Unlike the normal approximation, it does not collapse at 0 or
 * 1.
 */
export function shareInterval(share: number, trials: number): Interval {
  const k = Z ** 2 / trials;
  const centre = (share + k / 2) / (1 + k);
  const half = (Z * Math.sqrt((share * (1 - share) + k / 4) / trials)) / (1 + k);
  return {
    mean: share,
    low: share === 0 ? 0 : centre - half,
    high: share === 1 ? 1 : centre + half,
  };
}
