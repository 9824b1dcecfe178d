// Figures in words, the same on the command line and in the dashboard.

import type { Locus } from "@flockwork/core";
import type { Experiment, Unit } from "@flockwork/ga";
import { type Comparison, standingsOf } from "./comparison.ts";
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

/** The headline. It names its unit wherever health and fitness could disagree. */
export function verdictSentence(comparison: Comparison, first: string, second: string): string {
  const [{ unit, value }] = standingsOf(comparison);
  const by =
    comparison.optimised === comparison.basis
      ? ""
      : unit === "fitness"
        ? " in fitness"
        : " in health alone";
  if (value.verdict === "unclear")
    return `There is no clear difference${by} between ${first} and ${second}.`;
  const [winner, loser] = value.verdict === "first" ? [first, second] : [second, first];
  // A file's name keeps its letter case.
  return `${winner.replace(/^t(?=he )|^h(?=and-tuned$)/, (first) => first.toUpperCase())} beats ${loser}${by}.`;
}

/** What stands beside the headline: who leads in health, or why fitness could not be the headline. */
export function asideSentence(comparison: Comparison, first: string, second: string): string {
  if (comparison.unscored) return `There is no verdict in fitness. ${comparison.unscored}`;
  if (standingsOf(comparison).length === 1) return "";
  const ahead = { first, second, unclear: "neither" }[comparison.verdict];
  return `In health, ${ahead} is clearly ahead.`;
}

/** Text that a spreadsheet will not take for a formula. */
export function spreadsheetText(text: string): string {
  return /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text) ? `'${text}` : text;
}

export function marginUnit(unit: Unit): string {
  return unit === "health" ? "health per starting boid" : "fitness";
}

/** The two flocks of a run's test. */
export function testedNames({ rival, flocks }: Experiment): [string, string] {
  return [flocks.red.evolve ? "the blue champion" : "the champion", rival?.name ?? "hand-tuned"];
}
