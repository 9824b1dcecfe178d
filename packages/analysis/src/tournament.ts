import { average, type Interval, meanInterval } from "./intervals.ts";

export interface TournamentResult {
  experiment: string;
  seed: number;
  basis: "health" | "fitness";
  flocks: string[];
  /** The margin of each row's flock over each column's, and null against itself. */
  matrix: (Interval | null)[][];
  /** The best first, by mean margin over all the others. */
  ranking: { flock: string; margin: Interval; clearWins: number; clearLosses: number }[];
}

/** `margins(i, j)` is flock i's margin over flock j on each of the same seeds, for i < j. */
export function rankFlocks(
  flocks: string[],
  margins: (i: number, j: number) => number[],
): Pick<TournamentResult, "flocks" | "matrix" | "ranking"> {
  const bySeed = flocks.map((_, i) =>
    flocks.map((_, j) =>
      i === j ? null : i < j ? margins(i, j) : margins(j, i).map((margin) => 0 - margin),
    ),
  );
  const matrix = bySeed.map((row) => row.map((values) => values && meanInterval(values)));
  const ranking = flocks.map((flock, i) => {
    const others = bySeed[i].filter((values) => values !== null);
    return {
      flock,
      margin: meanInterval(
        others[0].map((_, seed) => average(others.map((values) => values[seed]))),
      ),
      clearWins: matrix[i].filter((margin) => margin && margin.low > 0).length,
      clearLosses: matrix[i].filter((margin) => margin && margin.high < 0).length,
    };
  });
  return { flocks, matrix, ranking: ranking.sort((a, b) => b.margin.mean - a.margin.mean) };
}
