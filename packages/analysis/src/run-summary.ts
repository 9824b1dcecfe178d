// What a run file says about itself. lab reads these; the command line and the viewer show them.

import type { FlockName, Genes } from "@flockwork/core";
import type { Scoring, Unit } from "@flockwork/ga";
import type { AtlasSummary } from "./atlas.ts";
import { type Comparison, readings } from "./comparison.ts";
import type { Interval } from "./intervals.ts";
import type { Race } from "./race.ts";

/** `killed` is a run whose process ended without a word. All but `running` can be resumed. */
export type RunStatus = "running" | "finished" | "interrupted" | "failed" | "killed";

export type StopReason = "generations" | "time" | "margin" | "stagnation";

/** When a run stops. Null is no limit. */
export interface Goal {
  generations: number | null;
  /** Of the run's whole time spent evolving. */
  seconds: number | null;
  margin: number | null;
  stagnation: number | null;
}

export interface Champion {
  generation: number;
  slot: number;
  genes: Genes;
  traits: Record<string, number>;
  /** On the seeds that picked it, so a little optimistic. */
  validation: { matches: number; margin: Interval; byFitness: Interval | null };
  /** The last generation whose best had a chance to take the title. */
  lastChallenge: number;
  /** The last generation in which the title's fitness rose beyond noise, or the atlas grew. */
  lastProgress: number;
}

export interface FlockChampion extends Champion {
  flock: FlockName;
  /** Those in which all of this flock's genomes had the same fitness. */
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
  /** Those in which all of the lead flock's genomes had the same fitness, so that nothing was selected. */
  tiedGenerations: number;
  /** The name of the user's own fitness, if that took the place of the experiment's weights. */
  ownFitness: string | null;
  /** Training and validation matches. The closing challenge and the test are not counted. */
  matches: number;
  /** Time spent evolving. */
  seconds: number;
  engine: number;
  /** Of every generation's genomes and fitness, and of nothing about time or host. */
  digest: string;
  /** Of the lead flock, which is blue unless only others evolve. */
  champion: Champion | null;
  /** Only where red evolves. */
  redChampion?: Champion | null;
  /** Of every flock that evolves, once there is a generation. A test is null until the run has finished. */
  champions: Record<FlockName, FlockChampion>;
  /** One for each pair of evolving flocks, once the run has finished. */
  races?: Race[];
  /** Only where the experiment draws one. */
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
  /** The same in fitness. Null where that is not known. */
  fitnessMargin: number | null;
  fitnessMarginLow: number | null;
  fitnessMarginHigh: number | null;
  /** Matches of the run so far. */
  matches: number;
}

export function validationMargins(
  scoring: Scoring,
  { validation }: Champion,
): { unit: Unit; value: Interval }[] {
  return readings(scoring, validation.margin, validation.byFitness);
}

export function selectedNothing({ generations, tiedGenerations }: RunSummary): boolean {
  return generations > 0 && tiedGenerations === generations;
}

type MarginAt = Interval & Pick<GenerationSummary, "generation" | "matches">;

/**
 * The champion's validation margin through some generations, in each unit that a report shows. Given the run's
 * champion it ends on that one, who may have won the closing challenge, which no generation records.
 */
export function marginsIn(
  scoring: Scoring,
  series: GenerationSummary[],
  champion?: Champion | null,
): { unit: Unit; value: MarginAt[] }[] {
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
  return readings(scoring, margins, byFitness.length > 0 ? byFitness : null);
}
