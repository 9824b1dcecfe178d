// What happened to a gene or trait in one run. Whether selection did it is for convergence.ts to say.

import type { Genome } from "@flockwork/core";
import { type Character, decades } from "./characters.ts";
import { average, deviation } from "./intervals.ts";
import { factor } from "./wording.ts";

export interface Change {
  /** The population's geometric mean, as a multiple of the hand-tuned value. */
  moved: number;
  /** Its spread on the log scale, as a share of the first generation's. */
  spread: number;
}

export function changeOf(
  character: Character,
  first: readonly Genome[],
  now: readonly Genome[],
): Change {
  const [before, after] = [first, now].map((genomes) =>
    genomes.map((genome) => decades(character, genome)),
  );
  return {
    moved: 10 ** average(after),
    spread: deviation(after) / (deviation(before) || character.startSpread),
  };
}

export function movedWords({ moved }: Change): string {
  const ratio = Number(Math.max(moved, 1 / moved).toPrecision(2));
  return ratio === 1 ? "at hand-tuned" : `moved ${moved > 1 ? factor(ratio, 1) : factor(1, ratio)}`;
}

export function spreadWords({ spread }: Change): string {
  const share = Math.round(100 * spread);
  if (share === 100) return "as wide as at the start";
  return `${share < 100 ? "narrowed" : "widened"} to ${share} %`;
}
