import {
  type Comparison,
  count,
  figure,
  marginUnit,
  percent,
  verdictSentence,
  withInterval,
} from "@flockwork/analysis";
import { relevantMeasures, type Scenario } from "@flockwork/core";
import { colours, table } from "./print.ts";

export function comparisonText(
  comparison: Comparison,
  scenario: Scenario,
  names: [string, string],
): string[] {
  const { margin, winRate, winRateInterval, matches, seeds, measures } = comparison;
  const rows = relevantMeasures(scenario)
    .filter(({ name }) => name in measures)
    .map(({ name }) => [
      name,
      ...[measures[name].first, measures[name].second].map(({ mean }) => figure(mean)),
    ]);
  const verdict = [
    colours.bold(verdictSentence(comparison, ...names)),
    `  margin     ${withInterval(margin)} ${marginUnit(comparison)}`,
    `  win rate   ${withInterval({ mean: winRate, ...winRateInterval }, percent)}`,
    colours.dim(
      `  95 % intervals, from ${count(matches, "match", "matches")} on ${count(seeds, "test seed")}`,
    ),
  ];
  return [
    verdict.join("\n"),
    table(["measure", ...names.map((name) => name.replace(/^the /, ""))], rows),
  ];
}
