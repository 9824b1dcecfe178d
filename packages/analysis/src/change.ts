// How far a gene or trait moved and narrowed in one run. convergence.ts tests whether selection was the cause.

import { type Genome, type Locus, mean } from "@flockwork/core";
import { departure, type GeneOrTrait, valueAtDeparture } from "./gene-or-trait.ts";
import { deviation } from "./intervals.ts";
import { factor, figure } from "./wording.ts";

export interface Change {
  /** The population's mean, which on a log scale is the geometric mean. */
  value: number;
  /** The population's standard deviation on that scale, as a share of the first generation's. */
  spread: number;
}

export function changeOf(
  geneOrTrait: GeneOrTrait,
  first: readonly Genome[],
  now: readonly Genome[],
): Change {
  const [before, after] = [first, now].map((genomes) =>
    genomes.map((genome) => departure(geneOrTrait, genome)),
  );
  return {
    value: valueAtDeparture(geneOrTrait, mean(after)),
    spread: deviation(after) / (deviation(before) || geneOrTrait.startSpread),
  };
}

export function movedWords({ value }: Change, { handTuned, linear, min, max }: Locus): string {
  if (linear) {
    const by = Number((value - handTuned).toPrecision(2));
    if (Math.abs(by) < 0.005 * (max - min)) return "at hand-tuned";
    return `${figure(Math.abs(by))} ${by < 0 ? "below" : "above"} hand-tuned`;
  }
  const moved = value / handTuned;
  const ratio = Number(Math.max(moved, 1 / moved).toPrecision(2));
  return ratio === 1
    ? "at hand-tuned"
    : `hand-tuned ${moved > 1 ? factor(ratio, 1) : factor(1, ratio)}`;
}

export function spreadWords({ spread }: Change): string {
  return `${Math.round(100 * spread)} % of the starting spread`;
}
