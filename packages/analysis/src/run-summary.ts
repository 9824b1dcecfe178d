// What a run file says about itself. lab reads these; the command line and the viewer show them.

import type { FlockName, Genes } from "@flockwork/core";
import type { MarginUnit, Scoring } from "@flockwork/ga";
import type { Race } from "./arms-race.ts";
import type { AtlasSummary } from "./atlas.ts";
import { byUnit, type Comparison } from "./comparison.ts";
import type { Interval } from "./intervals.ts";

/** `killed` means that the run's process ended without updating the file. All but `running` can be resumed. */
export type RunStatus = "running" | "finished" | "interrupted" | "failed" | "killed";

export type StopReason = "generations" | "time" | "margin" | "stagnation";

/** When a run stops. Null is no limit. */
export interface RunGoal {
  generations: number | null;
  /** A limit on the total time spent evolving, including the time before any resume. */
  seconds: number | null;
  margin: number | null;
  stagnation: number | null;
}

export interface Champion {
  generation: number;
  slot: number;
  genes: Genes;
  traits: Record<string, number>;
  /** The champion was picked on these seeds, so its margin on them is a little optimistic. */
  validation: { matches: number; margin: Interval; byFitness: Interval | null };
  /** The last generation that challenged the champion. */
  lastChallenge: number;
  /** The last generation in which the champion's fitness rose by more than noise, or the atlas grew. */
  lastProgress: number;
}

export interface FlockChampion extends Champion {
  flock: FlockName;
  /** The number of generations in which all of this flock's genomes had the same fitness. */
  tiedGenerations: number;
  test: Comparison | null;
}

export interface RunSummary extends Scoring {
  name: string;
  seed: number;
  status: RunStatus;
  stoppedBy: StopReason | null;
  /** Finished generations. */
  generations: number;
  /**
   * The number of generations in which all of the lead flock's genomes had the same fitness, so that nothing was
   * selected.
   */
  tiedGenerations: number;
  /** The name of the user's own fitness, if that took the place of the experiment's weights. */
  ownFitness: string | null;
  /** Training and validation matches. The closing challenge and the test are not counted. */
  matches: number;
  /** Time spent evolving. */
  seconds: number;
  engine: number;
  /** A hash of every generation's genomes and fitness. It does not depend on timing or on the machine. */
  digest: string;
  /** The champion of the lead flock, which is blue unless only other flocks evolve. */
  champion: Champion | null;
  /** Only where red evolves. */
  redChampion?: Champion | null;
  /**
   * The champion of every flock that evolves, once a generation has finished. Each `test` is null until the run has
   * finished.
   */
  champions: Record<FlockName, FlockChampion>;
  /** The arms race of each pair of evolving flocks, once the run has finished. */
  races?: Race[];
  /** Only if the experiment has an atlas. */
  atlas?: AtlasSummary;
  /** The champion on test seeds. Null until the run has finished. */
  test: Comparison | null;
}

/** One flock in one generation. */
export interface GenerationSummary {
  generation: number;
  flock: FlockName;
  population: number;
  bestSlot: number;
  /** Training fitness: the highest, the mean and the standard deviation. */
  best: number;
  mean: number;
  sd: number;
  /** The mean of each part of fitness. */
  parts: number[];
  diversity: number;
  championGeneration: number;
  championSlot: number;
  /** The champion's validation margin, with its 95 % interval. */
  margin: number;
  marginLow: number;
  marginHigh: number;
  /** The same margin in fitness. Null if that is not known. */
  fitnessMargin: number | null;
  fitnessMarginLow: number | null;
  fitnessMarginHigh: number | null;
  /** Matches of the run so far. */
  matches: number;
}

export function validationMargins(
  scoring: Scoring,
  { validation }: Champion,
): { unit: MarginUnit; value: Interval }[] {
  return byUnit(scoring, validation.margin, validation.byFitness);
}

export function selectedNothing({ generations, tiedGenerations }: RunSummary): boolean {
  return generations > 0 && tiedGenerations === generations;
}

type MarginAt = Interval & Pick<GenerationSummary, "generation" | "matches">;

/**
 * The champion's validation margin in each generation of a series, in each unit that a report shows. If the run's
 * final `champion` is given, the last point is its margin. It may have won the closing challenge, which no generation
 * records.
 */
export function marginsIn(
  scoring: Scoring,
  series: GenerationSummary[],
  champion?: Champion | null,
): { unit: MarginUnit; value: MarginAt[] }[] {
  const from = (key: "margin" | "fitnessMargin"): MarginAt[] =>
    series.flatMap(
      ({
        generation,
        matches,
        [key]: mean,
        [`${key}Low` as const]: low,
        [`${key}High` as const]: high,
      }) =>
        mean === null ? [] : { generation, matches, mean, low: low ?? mean, high: high ?? mean },
    );
  const ending = (points: MarginAt[], last?: Interval | null): MarginAt[] =>
    points.map((point, i) => (i === points.length - 1 ? { ...point, ...last } : point));
  const byFitness = ending(from("fitnessMargin"), champion?.validation.byFitness);
  const margins = ending(from("margin"), champion?.validation.margin);
  return byUnit(scoring, margins, byFitness.length > 0 ? byFitness : null);
}
