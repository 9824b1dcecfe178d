import type { Chromosome, Genome } from "@flockwork/core";
import { type Agreement, charactersOf, convergenceAcross } from "./convergence.ts";
import { average, type Interval, meanInterval } from "./intervals.ts";
import type { RunSummary } from "./run-summary.ts";

/** One combination of the varied keys, with its runs in the order of the repeats. */
export interface CellRuns {
  values: Record<string, string>;
  chromosome: Chromosome;
  /** Margins can be compared only where this is the same. */
  unit: string;
  /** A run that has not started, or cannot be read, has no summary and no genome to stand for it. */
  runs: { file: string; summary: RunSummary | null; genome?: Genome }[];
}

export interface CellResult {
  label: string;
  values: Record<string, string>;
  runs: { file: string; started: boolean; margin: number | null }[];
  /** Over the runs' test margins. One run has no interval, and none has no mean. */
  margin: { mean: number | null; low: number | null; high: number | null };
  /** Whether the genomes of these independent runs agree, for each trait and gene. */
  convergence: (Agreement & { name: string; kind: "gene" | "trait" })[];
}

export interface SweepResult {
  finished: boolean;
  cells: CellResult[];
  /** Between cells of one unit. Paired by repeat, and widened so that all of them hold together at 95 %. */
  differences: { better: string; worse: string; margin: Interval; clear: boolean }[];
}

function summariseCell({ values, chromosome, runs }: CellRuns): CellResult {
  const margins = runs.flatMap(({ summary }) => summary?.test?.margin.mean ?? []);
  const genomes = runs.flatMap(({ summary, genome }) => (summary?.test && genome ? [genome] : []));
  return {
    label: Object.entries(values)
      .map(([key, value]) => `${key}=${value}`)
      .join(" "),
    values,
    runs: runs.map(({ file, summary }) => ({
      file,
      started: summary !== null,
      margin: summary?.test?.margin.mean ?? null,
    })),
    margin:
      margins.length > 1
        ? meanInterval(margins)
        : { mean: margins[0] ?? null, low: null, high: null },
    convergence:
      genomes.length === 0
        ? []
        : charactersOf(chromosome).map((one) => ({
            name: one.name,
            kind: one.kind,
            ...convergenceAcross(one, genomes),
          })),
  };
}

/** The run is the unit throughout: matches within a run say nothing about the luck of its search. */
export function summariseSweep(all: CellRuns[]): SweepResult {
  const cells = all.map(summariseCell);
  const pairs = cells.flatMap((a, i) =>
    cells.filter((_, j) => j > i && all[i].unit === all[j].unit).map((b) => [a, b]),
  );
  const differences = pairs.flatMap(([a, b]) => {
    const gaps = a.runs.flatMap(({ margin }, repeat) => {
      const other = b.runs[repeat].margin;
      return margin === null || other === null ? [] : [margin - other];
    });
    if (gaps.length < 2) return [];
    const sign = average(gaps) < 0 ? -1 : 1;
    const margin = meanInterval(
      gaps.map((gap) => sign * gap),
      pairs.length,
    );
    const [better, worse] = sign > 0 ? [a, b] : [b, a];
    return [{ better: better.label, worse: worse.label, margin, clear: margin.low > 0 }];
  });
  return {
    finished: cells.every(({ runs }) => runs.every(({ margin }) => margin !== null)),
    cells,
    differences,
  };
}

/** The names with a verdict in a cell, as words. */
export function namesWith(
  { convergence }: CellResult,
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
