// Summarises a sweep, which repeats a run for each combination of some keys' values. Its JSON calls those
// combinations `cells`.

import { type Chromosome, type FlockName, mean, UNLIMITED } from "@flockwork/core";
import type { KeyDifference, MarginUnit, Scoring } from "@flockwork/ga";
import { byUnit, type Comparison } from "./comparison.ts";
import { type Agreement, convergenceAcross, type Ending } from "./convergence.ts";
import { genesAndTraitsOf } from "./gene-or-trait.ts";
import { type Interval, meanInterval, within } from "./intervals.ts";
import { type RunSummary, selectedNothing } from "./run-summary.ts";
import { figure, inequalitySentence, withInterval } from "./wording.ts";

/** One combination of the varied keys, with its runs in the order of the repeats. */
export interface CombinationRuns {
  values: Record<string, string>;
  chromosome: Chromosome;
  /** Identifies the fitness. Two combinations' margins in fitness can be compared only if this is the same for both. */
  fitness: string;
  /** A run that has not started, or cannot be read, has no summary. Only a finished one has an ending. */
  runs: { file: string; summary: RunSummary | null; ending?: Ending }[];
}

/** A mean with its 95 % interval. The interval is null with fewer than two values, and the mean is null with none. */
export type SampleMean = { mean: number | null; low: number | null; high: number | null };

export interface CombinationResult {
  label: string;
  values: Record<string, string>;
  /** In a `tied` run every genome of each generation had the same fitness. */
  runs: {
    file: string;
    started: boolean;
    tied: boolean;
    margin: number | null;
    byFitness: number | null;
  }[];
  margin: SampleMean;
  byFitness: { margin: SampleMean };
  /** Only where blue and red differ in more than genes: how, and the margin over hand-tuned blue. */
  unequal?: { keys: KeyDifference[]; asBlue: SampleMean };
  /**
   * Only if several flocks evolve: for each but the lead flock, the margin of its champions over its hand-tuned
   * genome.
   */
  others?: Record<FlockName, SampleMean>;
  /** Whether the champions of these independent runs agree, for each trait and gene. */
  convergence: (Agreement & { name: string; kind: "gene" | "trait" })[];
}

/**
 * The difference between two combinations whose margins are in the same unit. Runs are paired by repeat. The
 * Bonferroni correction widens the intervals, so that all of them hold together with 95 % confidence.
 */
export interface Difference {
  better: string;
  worse: string;
  margin: Interval;
  clear: boolean;
}

/** `basis` is health if it is for any of the runs. `optimised` is fitness if it is for any of the runs. */
export interface SweepResult extends Scoring {
  finished: boolean;
  cells: CombinationResult[];
  differences: Difference[];
  /** Null unless some run has a margin in fitness. */
  byFitness: { differences: Difference[] } | null;
}

export function sampleMeanOf(values: (number | null)[], bounds = UNLIMITED): SampleMean {
  const known = values.filter((value) => value !== null);
  return known.length > 1
    ? within(meanInterval(known), bounds)
    : { mean: known[0] ?? null, low: null, high: null };
}

function summariseCombination({ values, chromosome, runs }: CombinationRuns): CombinationResult {
  const endings = runs.flatMap(({ ending }) => ending ?? []);
  const results = runs.map(({ file, summary }) => ({
    file,
    started: summary !== null,
    tied: summary !== null && selectedNothing(summary),
    margin: summary?.test?.margin.mean ?? null,
    byFitness: summary?.test?.byFitness?.margin.mean ?? null,
  }));
  const tests = runs.flatMap(({ summary }) => summary?.test ?? []);
  const keys = tests[0]?.unequal;
  const champions = runs.map(({ summary }) => summary?.champions ?? {});
  const others = [...new Set(champions.flatMap((all) => Object.keys(all).slice(1)))].map(
    (flock) => [flock, sampleMeanOf(champions.map((all) => all[flock]?.test?.margin.mean ?? null))],
  );
  return {
    label: Object.entries(values)
      .map(([key, value]) => `${key}=${value}`)
      .join(" "),
    values,
    runs: results,
    margin: sampleMeanOf(results.map(({ margin }) => margin)),
    byFitness: { margin: sampleMeanOf(results.map(({ byFitness }) => byFitness)) },
    ...(keys && {
      unequal: {
        keys,
        asBlue: sampleMeanOf(tests.map(({ asBlue }) => asBlue?.margin.mean ?? null)),
      },
    }),
    ...(others.length > 0 && { others: Object.fromEntries(others) }),
    convergence: (endings.length > 0 ? genesAndTraitsOf(chromosome) : []).map((one) => ({
      name: one.name,
      kind: one.kind,
      ...convergenceAcross(one, endings),
    })),
  };
}

function differencesOf(
  cells: CombinationResult[],
  units: string[],
  key: "margin" | "byFitness",
): Difference[] {
  const pairs = cells.flatMap((a, i) =>
    cells.filter((_, j) => j > i && units[i] === units[j]).map((b) => [a, b]),
  );
  return pairs.flatMap(([a, b]) => {
    const gaps = a.runs.flatMap(({ [key]: margin }, repeat) => {
      const other = b.runs[repeat][key];
      return margin === null || other === null ? [] : [margin - other];
    });
    if (gaps.length < 2) return [];
    const sign = mean(gaps) < 0 ? -1 : 1;
    const margin = meanInterval(
      gaps.map((gap) => sign * gap),
      pairs.length,
    );
    const [better, worse] = sign > 0 ? [a, b] : [b, a];
    return [{ better: better.label, worse: worse.label, margin, clear: margin.low > 0 }];
  });
}

/** Each run counts as one observation, because the matches within a run say nothing about how lucky its search was. */
export function summariseSweep(all: CombinationRuns[]): SweepResult {
  const cells = all.map(summariseCombination);
  const testsOf = ({ runs }: CombinationRuns): Comparison[] =>
    runs.flatMap(({ summary }) => summary?.test ?? []);
  const tests = all.flatMap(testsOf);
  const fitnesses = all.map(({ fitness }) => fitness);
  const units = all.map((cell) => (testsOf(cell)[0]?.basis === "health" ? "health" : cell.fitness));
  return {
    finished: cells.every(({ runs }) => runs.every(({ margin }) => margin !== null)),
    basis: tests.some(({ basis }) => basis === "health") ? "health" : "fitness",
    optimised: tests.some(({ optimised }) => optimised === "fitness") ? "fitness" : "health",
    cells,
    differences: differencesOf(cells, units, "margin"),
    byFitness: tests.some(({ byFitness }) => byFitness)
      ? { differences: differencesOf(cells, fitnesses, "byFitness") }
      : null,
  };
}

/** A sweep's results in one unit. `margins` and `runs` are in the order of the combinations. */
export interface SweepInUnit {
  margins: SampleMean[];
  runs: (number | null)[][];
  differences: Difference[];
}

export function sweepByUnit(sweep: SweepResult): { unit: MarginUnit; value: SweepInUnit }[] {
  const { cells, differences, byFitness } = sweep;
  const runsBy = (key: "margin" | "byFitness"): SweepInUnit["runs"] =>
    cells.map(({ runs }) => runs.map((run) => run[key]));
  return byUnit<SweepInUnit>(
    sweep,
    { margins: cells.map(({ margin }) => margin), runs: runsBy("margin"), differences },
    byFitness && {
      margins: cells.map((cell) => cell.byFitness.margin),
      runs: runsBy("byFitness"),
      ...byFitness,
    },
  );
}

export function sampleMeanText({ mean, low, high }: SampleMean): string {
  if (mean === null) return "";
  return low === null || high === null ? figure(mean) : withInterval({ mean, low, high });
}

/** Lists the genes or traits of a combination that have a given verdict. */
export function namesWith(
  { convergence }: CombinationResult,
  kind: "gene" | "trait",
  verdict: Agreement["verdict"],
): string {
  return (
    convergence
      .filter((one) => one.kind === kind && one.verdict === verdict)
      .map(({ name }) => name)
      .join(", ") || "none"
  );
}

/** Warns that a combination's margin is partly due to blue and red having different settings. Otherwise it is empty. */
export function unequalSentence({ unequal }: CombinationResult): string {
  if (!unequal) return "";
  const added = sampleMeanText(unequal.asBlue);
  return `${inequalitySentence(unequal.keys)} Part of the margin may come from those differences.${added && ` Over hand-tuned blue, the champions' margin is ${added}.`}`;
}
