// What a run file says about itself. lab reads these; the command line and the viewer show them.

import type { FlockName, Genes } from "@flockwork/core";
import type { Comparison } from "./comparison.ts";
import type { Interval } from "./intervals.ts";

/** `killed` is a run whose process ended without a word. All but `running` can be resumed. */
export type RunStatus = "running" | "finished" | "interrupted" | "failed" | "killed";

export type StopReason = "generations" | "time" | "margin" | "stagnation";

export interface Champion {
  generation: number;
  slot: number;
  genes: Genes;
  traits: Record<string, number>;
  /** On the seeds that picked it, so a little optimistic. */
  validation: { matches: number; margin: Interval };
  /** The last generation whose best had a chance to take the title. */
  lastChallenge: number;
}

export interface RunSummary {
  name: string;
  seed: number;
  status: RunStatus;
  stoppedBy: StopReason | null;
  /** Finished generations. */
  generations: number;
  /** Training and validation matches. */
  matches: number;
  /** Time spent evolving. */
  seconds: number;
  engine: number;
  /** Of every generation's genomes and fitness, and of nothing about time or host. */
  digest: string;
  champion: Champion | null;
  /** Only in a co-evolution. */
  redChampion?: Champion | null;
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
  /** Matches of the run so far. */
  matches: number;
}
