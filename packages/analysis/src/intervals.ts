import { type Bounds, clamp, mean } from "@flockwork/core";
import tQuantile from "@stdlib/stats-base-dists-t-quantile";

/** An estimate with its 95 % confidence interval. */
export interface Interval {
  mean: number;
  low: number;
  high: number;
}

/** Stands for a figure that overflowed before it was stored. JSON has no infinity. */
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
 * Student's t interval for the mean of two or more independent values. Given the number of
 * comparisons that it is one of, it is widened by Bonferroni's rule.
 */
export function meanInterval(values: readonly number[], comparisons = 1): Interval {
  const centre = mean(values);
  const half =
    (tQuantile(1 - 0.025 / comparisons, values.length - 1) * deviation(values)) /
    Math.sqrt(values.length);
  return { mean: centre, low: centre - half, high: centre + half };
}

/**
 * Values of one cluster are not independent. This gives one value for each cluster, made so that their mean is that of all the
 * values, and their standard error is the cluster-robust one (Cochran, Sampling Techniques, 1977, section 9A.1).
 */
export function byCluster(values: readonly number[], clusters: readonly number[]): number[] {
  const centre = mean(values);
  const excess = new Map<number, number>();
  for (const [i, cluster] of clusters.entries())
    excess.set(cluster, (excess.get(cluster) ?? 0) + values[i] - centre);
  return [...excess.values()].map((own) => centre + (own * excess.size) / values.length);
}

/** For the ratio of two means of paired values, by the delta method. It is 0 where the second mean is. */
export function ratioInterval(above: readonly number[], below: readonly number[]): Interval {
  const [ratio, divisor] = [mean(above) / mean(below), mean(below)];
  if (divisor === 0) return { mean: 0, low: 0, high: 0 };
  return meanInterval(above.map((value, i) => ratio + (value - ratio * below[i]) / divisor));
}

/** An interval without the part that lies where no value can. It keeps its mean, even one that rounding has put outside. */
export function within<T extends Interval>(interval: T, [least, most]: Bounds): T {
  const { mean, low, high } = interval;
  return { ...interval, low: clamp(least, low, mean), high: clamp(most, mean, high) };
}

/** One standard deviation to either side of a mean, as far as values can go. */
export function bandOf({ mean, sd }: { mean: number; sd: number }, bounds: Bounds): Interval {
  return within({ mean, low: mean - sd, high: mean + sd }, bounds);
}

/** Wilson's score interval for a share of `trials`. It keeps a width at 0 and at 1. */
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
