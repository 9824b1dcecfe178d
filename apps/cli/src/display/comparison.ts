import {
  asideSentence,
  type Comparison,
  count,
  figure,
  marginUnit,
  percent,
  reportOf,
  standingsOf,
  verdictSentence,
  withInterval,
} from "@flockwork/analysis";
import { relevantMeasures, type Scenario } from "@flockwork/core";
import { printable } from "@flockwork/lab";
import { colours, table, wrapped } from "./print.ts";

export function comparisonText(
  given: Comparison,
  scenario: Scenario,
  flocks: [string, string],
): string[] {
  const { lead, comparison, names, terms } = reportOf(given, flocks);
  const { matches, seeds, measures } = lead.comparison;
  const [{ unit, value }, ...beside] = standingsOf(comparison);
  const { margin, winRate, winRateInterval } = value;
  const aside = asideSentence(comparison, ...names);
  const rows = relevantMeasures(scenario)
    .filter(({ name }) => name in measures)
    .map(({ name }) => [
      name,
      ...[measures[name].first, measures[name].second].map(({ mean }) => figure(mean)),
    ]);
  const verdict = [
    colours.bold(verdictSentence(comparison, ...names)),
    `  margin     ${withInterval(margin)} ${marginUnit(unit)}`,
    `  win rate   ${withInterval({ mean: winRate, ...winRateInterval }, percent)}`,
    ...(aside ? [wrapped(aside, "  ")] : []),
    ...beside.map(
      (other) => `  margin     ${withInterval(other.value.margin)} ${marginUnit(other.unit)}`,
    ),
    colours.dim(
      `  For ${names[0]}, with 95 % intervals from ${count(matches, "match", "matches")} on ${count(seeds, "test seed")}`,
    ),
  ];
  return [
    verdict.join("\n"),
    terms && wrapped(printable(terms), "  "),
    table(["measure", ...lead.columns.map((name) => name.replace(/^the /, ""))], rows),
  ];
}
