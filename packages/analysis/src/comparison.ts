import type { Bout, Duel } from "@flockwork/ga";
import { average, type Interval, meanInterval, shareInterval } from "./intervals.ts";

export interface Comparison {
  matches: number;
  /** The independent units behind every interval. */
  seeds: number;
  /** What the margin is a difference in. */
  basis: "health" | "fitness";
  /** The flock that is clearly better: the margin's interval excludes zero. */
  verdict: "first" | "second" | "unclear";
  margin: Interval;
  /** The first flock's share of wins, with a draw as half. */
  winRate: number;
  winRateInterval: { low: number; high: number };
  measures: Record<string, { first: Interval; second: Interval }>;
}

/** Sums up a duel, with the seed as the unit: its two matches are not independent. */
export function compareDuel({ basis, seeds, matches }: Duel): Comparison {
  const bySeed = (value: (bout: Bout) => number): number[] =>
    seeds.map(({ bouts }) => average(bouts.map(value)));
  const margin = meanInterval(bySeed((bout) => bout.margin));
  const wins = average(bySeed((bout) => (1 + Math.sign(bout.margin)) / 2));
  const { low, high } = shareInterval(wins, seeds.length);
  const measures = Object.keys(seeds[0].bouts[0].first).map((name) => [
    name,
    {
      first: meanInterval(bySeed((bout) => bout.first[name])),
      second: meanInterval(bySeed((bout) => bout.second[name])),
    },
  ]);
  return {
    matches: matches.length,
    seeds: seeds.length,
    basis,
    verdict: margin.low > 0 ? "first" : margin.high < 0 ? "second" : "unclear",
    margin,
    winRate: wins,
    winRateInterval: { low, high },
    measures: Object.fromEntries(measures),
  };
}
