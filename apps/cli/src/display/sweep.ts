import {
  count,
  type Difference,
  namesWith,
  type SweepResult,
  sampleMeanOf,
  sampleMeanText,
  sweepByUnit,
  unequalSentence,
  withInterval,
} from "@flockwork/analysis";
import type { MarginUnit } from "@flockwork/ga";
import { printable } from "@flockwork/lab";
import { colours, command, table } from "./print.ts";

function differencesText(differences: Difference[], unit: MarginUnit): string {
  if (differences.length === 0)
    return `Nothing can be compared in ${unit}: that takes two finished repeats, and margins in the same unit.`;
  const clear = differences.filter((difference) => difference.clear);
  const lines = clear.map(({ better, worse, margin }) =>
    printable(`  ${better} beats ${worse} by ${withInterval(margin)}`),
  );
  const heading =
    clear.length > 0
      ? `${clear.length} of ${count(differences.length, "difference")} in ${unit} ${clear.length === 1 ? "is" : "are"} clear:`
      : `There is no clear difference in ${unit}.`;
  return [colours.bold(heading), ...lines].join("\n");
}

function convergenceText({ cells }: SweepResult): string {
  const judged = cells.filter(({ convergence }) =>
    convergence.some(({ verdict }) => verdict !== "too early"),
  );
  if (judged.length === 0) return "It takes three finished repeats to tell which alleles converge.";
  const lines = judged.flatMap((cell) => [
    `  ${printable(cell.label)}`,
    `    traits: ${namesWith(cell, "trait", "converged")}`,
    `    genes:  ${namesWith(cell, "gene", "converged")}`,
  ]);
  return [
    "Converged across runs, beyond what the search gives without selection (one in twenty passes by luck):",
    ...lines,
  ].join("\n");
}

function tiesText({ cells }: SweepResult): string {
  const tied = cells
    .filter(({ runs }) => runs.some((run) => run.tied))
    .map(({ label }) => printable(label));
  if (tied.length === 0) return "";
  return `Nothing was selected in runs of ${tied.join(", ")}: every genome had the same fitness. "flockwork show" on one of them gives the likely reason.`;
}

export function sweepText(result: SweepResult, folder: string): string[] {
  const readings = sweepByUnit(result);
  const flocks = [...new Set(result.cells.flatMap(({ others = {} }) => Object.keys(others)))];
  const rows = result.cells.map(({ label, runs, others }, i) => [
    printable(label),
    String(runs.filter(({ margin }) => margin !== null).length),
    ...readings.map(({ value }) => sampleMeanText(value.margins[i])),
    ...flocks.map((flock) => sampleMeanText(others?.[flock] ?? sampleMeanOf([]))),
  ]);
  return [
    table(
      [
        "",
        "runs",
        ...readings.map(({ unit }) => `test margin in ${unit} (95 %)`),
        ...flocks.map((flock) => `that of ${flock}`),
      ],
      rows,
    ),
    ...(result.cells.length > 1 ? readings : []).map(({ unit, value }) =>
      differencesText(value.differences, unit),
    ),
    ...result.cells.map((cell) =>
      cell.unequal ? printable(`${cell.label}: ${unequalSentence(cell)}`) : "",
    ),
    tiesText(result),
    convergenceText(result),
    result.finished
      ? `See it: ${colours.cyan(command("view", folder))}`
      : "Unfinished. Give the same command again to continue.",
  ];
}
