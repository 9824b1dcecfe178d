// Formats numbers and verdicts, so that they read the same on the command line and in the dashboard.

import { type FlockName, flockNames, type Locus, sectionOf } from "@flockwork/core";
import {
  duelFlocks,
  type Experiment,
  evolvingFlocks,
  type KeyDifference,
  leadFlockOf,
  type MarginUnit,
  rivalFlock,
} from "@flockwork/ga";
import { type Comparison, type Standing, standingsOf, winnerFirst } from "./comparison.ts";
import { type Interval, UNBOUNDED } from "./intervals.ts";

/** About three significant digits, without an exponent at everyday sizes. */
export function figure(value: number): string {
  const size = Math.abs(value);
  if (size >= UNBOUNDED) return value > 0 ? "∞" : "-∞";
  if (size !== 0 && (size < 1e-4 || size >= 1e7))
    return Number(value.toPrecision(3)).toExponential();
  return size >= 100 ? value.toFixed(0) : String(Number(value.toPrecision(3)));
}

/** Two significant digits, for where there is little room. */
export function shortFigure(value: number): string {
  return figure(Math.abs(value) < 100 ? Number(value.toPrecision(2)) : value);
}

/** Two figures, with more digits if rounding would misstate the gap between them by more than half. */
export function figurePair(first: number, second: number): string[] {
  const gap = first - second;
  for (let digits = 3; digits <= 6; digits++) {
    const [a, b] = [first, second].map((value) =>
      digits === 3 ? figure(value) : String(Number(value.toPrecision(digits))),
    );
    if (Math.abs(Number(a) - Number(b) - gap) <= Math.abs(gap) / 2) return [a, b];
  }
  return [first, second].map(figure);
}

export function percent(share: number): string {
  return `${Number((100 * share).toFixed(1))} %`;
}

export function count(value: number, noun: string, plural = `${noun}s`): string {
  return `${value.toLocaleString("en-US")} ${value === 1 ? noun : plural}`;
}

export function withInterval({ mean, low, high }: Interval, format = figure): string {
  return `${format(mean)} (${format(low)} to ${format(high)})`;
}

/** How many times its hand-tuned value an allele is. */
export function factor(value: number, handTuned: number): string {
  if (value === 0 || handTuned === 0) return "";
  return value >= handTuned ? `× ${figure(value / handTuned)}` : `÷ ${figure(handTuned / value)}`;
}

export function signed(value: number): string {
  return (value < 0 ? "" : "+") + figure(value);
}

/** How a value differs from the hand-tuned one, on its own scale. */
export function againstHandTuned(value: number, { handTuned, linear, frozen }: Locus): string {
  if (frozen) return "frozen";
  return linear ? signed(value - handTuned) : factor(value, handTuned);
}

/** The headline of a comparison. It names its unit wherever health and fitness could disagree. */
export function verdictSentence(comparison: Comparison, first: string, second: string): string {
  const [{ unit, value }] = standingsOf(comparison);
  const by =
    comparison.optimised === comparison.basis
      ? ""
      : unit === "fitness"
        ? " in fitness"
        : " in health alone";
  const but = comparison.unequal ? ", but not on equal terms" : "";
  if (value.verdict === "unclear")
    return `There is no clear difference${by} between ${first} and ${second}${but}.`;
  const [winner, loser] = value.verdict === "first" ? [first, second] : [second, first];
  // Only "the …" and "hand-tuned" get a capital, because any other name may be that of a file.
  return `${winner.replace(/^t(?=he )|^h(?=and-tuned( blue| red)?$)/, (first) => first.toUpperCase())} beats ${loser}${by}${but}.`;
}

/** Whether the win rate points another way than the verdict, as it does if a flock wins seldom but by a lot. */
function winRateMisleads({ verdict, winRate, winRateInterval: { low, high } }: Standing): boolean {
  return { first: winRate < 0.5, second: winRate > 0.5, unclear: low > 0.5 || high < 0.5 }[verdict];
}

/**
 * The sentences after the headline. They explain a win rate that seems to contradict it, and say who is ahead in
 * health or why there is no verdict in fitness.
 */
export function asideSentence(comparison: Comparison, first: string, second: string): string {
  const [headline, beside] = standingsOf(comparison);
  const ahead = { first, second, unclear: "neither" }[comparison.verdict];
  return [
    winRateMisleads(headline.value) &&
      "The verdict goes by the margin, which counts how large each win and loss is. The win rate counts only how many there are.",
    comparison.unscored
      ? `There is no verdict in fitness. ${comparison.unscored}`
      : beside && `In health, ${ahead} is clearly ahead.`,
  ]
    .filter(Boolean)
    .join(" ");
}

const MOST_KEYS = 8;

/** Such as "speed.max (6 against 4)". Values that are too long for a line are left out. */
export function keysText(differences: KeyDifference[]): string {
  const plain = (value: string): string =>
    value === "[]" ? "none" : value.replace(/^\["(.*)"\]$/, "$1").replaceAll('","', " and ");
  const texts = differences.map(({ key, values }) =>
    values.join().length > 40 ? key : `${key} (${values.map(plain).join(" against ")})`,
  );
  const rest = texts.splice(MOST_KEYS);
  return texts.join(", ") + (rest.length > 0 ? `, and ${count(rest.length, "more key")}` : "");
}

export function inequalitySentence(unequal: KeyDifference[]): string {
  return `Blue and red differ in more than genes: ${keysText(unequal)}.`;
}

export function lostSettingsSentence(flock: string, lost: KeyDifference[]): string {
  const keys = keysText(lost);
  const order = keys.includes(" against ") ? " In each pair, its own value is first." : "";
  return `${flock} was evolved under other settings than it plays under here, so it may do worse. These differ: ${keys}.${order}`;
}

/** A comparison as it is shown. */
export interface Report {
  /** The comparison that the report's table shows, and the names of its two flocks. */
  lead: { comparison: Comparison; columns: [string, string] };
  /** The same comparison with the winner first, which is how the headline gives it. */
  comparison: Comparison;
  names: [string, string];
  /** A warning if blue and red differ in more than genes. Otherwise it is empty. */
  terms: string;
}

export function reportOf(given: Comparison, [first, second]: readonly string[]): Report {
  const { unequal, asBlue } = given;
  const led = (comparison: Comparison, columns: [string, string], terms: string): Report => ({
    lead: { comparison, columns },
    ...winnerFirst(comparison, columns),
    terms: unequal ? `${inequalitySentence(unequal)} ${terms}` : "",
  });
  if (first === second) {
    const apart = unequal || given.margin.mean !== 0;
    const columns: [string, string] = apart ? [`${first} blue`, `${second} red`] : [first, second];
    return led(given, columns, "The margin comes from those differences.");
  }
  if (!asBlue)
    return led(given, [first, second], "Part of the margin may come from those differences.");
  const baseline =
    asBlue.baseline === "second" && second !== "hand-tuned" ? second : "hand-tuned blue";
  const [{ unit, value }] = standingsOf(given);
  return led(
    asBlue,
    [first, baseline],
    `So both flocks flew as blue here, against the same red. As blue against ${second} as red, ${first} has a margin of ${withInterval(value.margin)} ${marginUnit(unit)}, but part of that may come from those differences.`,
  );
}

/** Escapes text that a spreadsheet would otherwise run as a formula. */
export function spreadsheetText(text: string): string {
  return /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text) ? `'${text}` : text;
}

export function marginUnit(unit: MarginUnit): string {
  return unit === "health" ? "health per starting boid" : "fitness";
}

/** "The champion", with its flock's name wherever another could be meant. */
export function championName(experiment: Experiment, flock: FlockName): string {
  return evolvingFlocks(experiment).join() === "blue" ? "the champion" : `the ${flock} champion`;
}

/** The names of the two genomes that a flock's test compares. */
export function testedNames(
  experiment: Experiment,
  flock = leadFlockOf(experiment),
): [string, string] {
  const { rival } = experiment;
  const named = rival && rivalFlock(rival) === duelFlocks(experiment, flock)[1];
  return [championName(experiment, flock), named ? rival.name : "hand-tuned"];
}

/** Says which genes the flocks outside a comparison had. It is empty if they could only have been hand-tuned. */
export function heldSentence(
  experiment: Experiment,
  { flock = "blue", companions = [] }: Pick<Comparison, "flock" | "companions">,
): string {
  const { rival } = experiment;
  const parts = flockNames(experiment)
    .filter((name) => !duelFlocks(experiment, flock).includes(name))
    .flatMap((name) => {
      if (rival && rivalFlock(rival) === name) return `${name} had the genes of ${rival.name}`;
      if (companions.includes(name)) return `${name} had the genes of the run's ${name} champion`;
      return sectionOf(experiment, name).evolve ? `${name} had hand-tuned genes` : [];
    });
  return parts.length > 0 ? `In these matches, ${parts.join(", and ")}.` : "";
}
