import {
  asideSentence,
  type Comparison,
  comparedMeasures,
  count,
  figure,
  heldOutWords,
  heldSentence,
  isScoredByError,
  marginUnit,
  percent,
  reportOf,
  standingsOf,
  verdictSentence,
  withInterval,
} from "@flockwork/analysis";
import type { Experiment } from "@flockwork/ga";
import { printable } from "@flockwork/lab";
import { colours, table, wrapped } from "./print.ts";

export function comparisonText(
  given: Comparison,
  experiment: Experiment,
  flocks: [string, string],
  hasOwnFitness: boolean,
): string[] {
  const { lead, comparison, names, terms } = reportOf(given, flocks);
  const { matches, seeds, measures } = lead.comparison;
  const [{ unit, value }, ...beside] = standingsOf(comparison);
  const { margin, winRate, winRateInterval } = value;
  const { fitness, skill, secondSkill } = comparison;
  const aside = asideSentence(comparison, ...names);
  const rows = comparedMeasures(experiment, lead.comparison).map(({ name }) => [
    name,
    ...[measures[name].first, measures[name].second].map(({ mean }) => figure(mean)),
  ]);
  const byError = skill && isScoredByError(experiment, given.flock ?? "blue", hasOwnFitness);
  const verdict = [
    colours.bold(verdictSentence(comparison, ...names)),
    `  margin     ${withInterval(margin)} ${byError ? "less error" : marginUnit(unit)}`,
    `  win rate   ${withInterval({ mean: winRate, ...winRateInterval }, percent)}${skill ? " of the windows" : ""}`,
    ...(fitness && !byError
      ? [`  fitness    ${withInterval(fitness.first)} against ${withInterval(fitness.second)}`]
      : []),
    ...(skill && secondSkill
      ? [`  skill      ${withInterval(skill)} against ${withInterval(secondSkill)}`]
      : []),
    ...(aside ? [wrapped(aside, "  ")] : []),
    ...beside.map(
      (other) => `  margin     ${withInterval(other.value.margin)} ${marginUnit(other.unit)}`,
    ),
    colours.dim(
      `  For ${names[0]}, with 95 % intervals from ${skill ? heldOutWords(comparison) : `${count(matches, "match", "matches")} on ${count(seeds, "test seed")}`}`,
    ),
  ];
  return [
    verdict.join("\n"),
    wrapped(printable(`${terms} ${heldSentence(experiment, given)}`.trim()), "  ").trimEnd(),
    table(["measure", ...lead.columns.map((name) => name.replace(/^the /, ""))], rows),
  ];
}
