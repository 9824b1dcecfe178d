// Plays hand-tuned flocks, and judges a source's claims by their measures.

import { meanInterval, withInterval } from "@flockwork/analysis";
import type { MatchResult } from "@flockwork/core";
import { scenarioOf } from "@flockwork/ga";
import { markdownTable } from "../markdown.ts";
import { evaluator, variant } from "./study.ts";

export function play(length: number, preset: string, ...sets: string[]): Promise<MatchResult[]> {
  const fixtures = Array.from({ length }, (_, i) => ({ seed: 1 + i }));
  return evaluator.play({ scenario: scenarioOf(variant(preset, ...sets)), fixtures });
}

export const valuesOf = (results: MatchResult[], measure: string): number[] =>
  results.map(({ flocks }) => flocks.blue[measure]);

export function measureTable(
  heading: string,
  labels: string[],
  cases: MatchResult[][],
  measures: string[],
): string {
  const rows = cases.map((results, i) => [
    labels[i],
    ...measures.map((name) => withInterval(meanInterval(valuesOf(results, name)))),
  ]);
  return markdownTable([heading, ...measures], rows);
}

/** A claim that a figure is above zero, given its value on each seed. */
export function judge(words: string, figure: string, values: number[]): string {
  const difference = meanInterval(values);
  const verdict =
    difference.low > 0
      ? "Reproduced"
      : difference.high < 0
        ? "**Not reproduced: the opposite holds**"
        : "**Not reproduced: no clear difference**";
  return `- ${words}. ${verdict}; ${figure} differs by ${withInterval(difference)}.`;
}

/** A claim that a measure is higher in one case than in another, judged on paired seeds. */
export function claim(
  words: string,
  measure: string,
  higher: MatchResult[],
  lower: MatchResult[],
): string {
  const gaps = valuesOf(higher, measure).map((value, i) => value - lower[i].flocks.blue[measure]);
  return judge(words, `\`${measure}\``, gaps);
}
