import { type FlockName, type Genes, type Genome, mean } from "@flockwork/core";
import type { Experiment, MarginUnit, Scoring } from "@flockwork/ga";
import { byUnit } from "./comparison.ts";
import { type Interval, meanInterval } from "./intervals.ts";

/** A tournament's results in one unit, which is health or fitness. */
export interface League {
  /** The margin of each row's flock over each column's, and null against itself. */
  matrix: (Interval | null)[][];
  /** The best first, by mean margin over all the others. */
  ranking: { flock: string; margin: Interval; clearWins: number; clearLosses: number }[];
}

/** The fields that come from `League` are in the unit that `basis` names. */
export interface TournamentResult extends League, Scoring {
  experiment: string;
  seed: number;
  flocks: string[];
  /** Null if the flocks could not all be scored, and `unscored` then says why. */
  byFitness: League | null;
  unscored?: string;
  /**
   * What is needed to replay the matches. Files from release 1.0.0 lack it. The entrants played as `flock` if that is
   * given, and otherwise as blue and red. Other flocks had the genomes in `champions`.
   */
  replay?: {
    experiment: Experiment;
    flock?: FlockName;
    champions?: Record<FlockName, Genome>;
    genes: Genes[];
  };
}

export function leaguesOf(result: TournamentResult): { unit: MarginUnit; value: League }[] {
  return byUnit<League>(result, result, result.byFitness);
}

/** `margins(i, j)` is flock i's margin over flock j on each of the same seeds, for i < j. */
export function rankFlocks(flocks: string[], margins: (i: number, j: number) => number[]): League {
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
      margin: meanInterval(others[0].map((_, seed) => mean(others.map((values) => values[seed])))),
      clearWins: matrix[i].filter((margin) => margin && margin.low > 0).length,
      clearLosses: matrix[i].filter((margin) => margin && margin.high < 0).length,
    };
  });
  return { matrix, ranking: ranking.sort((a, b) => b.margin.mean - a.margin.mean) };
}
