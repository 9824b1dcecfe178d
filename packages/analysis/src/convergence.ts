// Tests whether selection shaped a gene or trait. One run cannot show that, because genetic drift also moves and
// narrows a population. So the champions of independent runs are compared with neutral controls, which had no
// selection.

import { below, type Genome, mean, stream } from "@flockwork/core";
import { departure, type GeneOrTrait, valueAtDeparture } from "./gene-or-trait.ts";
import { deviation, type Interval, meanInterval } from "./intervals.ts";

export const FEWEST_RUNS = 3;
const DRAWS = 2000;

/**
 * What a run ended with: its champion, and the genomes that its neutral controls ended with (see
 * `neutralControlsOf`).
 */
export interface Ending {
  champion: Genome;
  /** The controls. The dashboard's server sends them under this name. */
  twins: Genome[];
}

export interface Agreement {
  /**
   * `converged`: the champions are closer together than their controls are. `shifted`: they are not, but they have
   * moved in one direction. `drifting`: there is no sign of selection. `too early`: there are fewer than
   * `FEWEST_RUNS` runs.
   */
  verdict: "converged" | "shifted" | "drifting" | "too early";
  /** The champions' mean, which on a log scale is geometric. */
  value: number;
  /** The champions' standard deviation, as a share of that of random genomes. */
  spread: number;
  /** The value as a multiple of the hand-tuned one. Null for a single run, or on a linear scale. */
  factor: Interval | null;
}

/**
 * A permutation test at the 5 % level. Each row of `runs` has a champion's value, and then its controls' values.
 * Without selection those are interchangeable, so the champions would seldom lie closer together than a random pick
 * from each row.
 */
function agreeBeyondChance(runs: number[][]): boolean {
  const random = stream(0, "agreement");
  // Values that are equal but for rounding have to count as a tie.
  const observed = deviation(runs.map(([champion]) => champion)) + 1e-9;
  let asClose = 0;
  for (let draw = 0; draw < DRAWS && asClose < 0.05 * DRAWS; draw++) {
    if (deviation(runs.map((values) => values[below(random, values.length)])) <= observed)
      asClose++;
  }
  return asClose < 0.05 * DRAWS;
}

function verdictOf(runs: number[][], spread: number, moved: Interval): Agreement["verdict"] {
  if (runs.length < FEWEST_RUNS) return "too early";
  if (spread < 1 && agreeBeyondChance(runs)) return "converged";
  const beyondControls = meanInterval(
    runs.map(([champion, ...controls]) => mean(controls.map((control) => champion - control))),
  );
  const shifted =
    Math.min(moved.low, beyondControls.low) > 0 || Math.max(moved.high, beyondControls.high) < 0;
  return shifted ? "shifted" : "drifting";
}

/** The runs must have different seeds, or they are not independent. */
export function convergenceAcross(geneOrTrait: GeneOrTrait, endings: readonly Ending[]): Agreement {
  const runs = endings.map(({ champion, twins }) =>
    [champion, ...twins].map((genome) => departure(geneOrTrait, genome)),
  );
  const champions = runs.map(([champion]) => champion);
  const spread = deviation(champions) / geneOrTrait.startSpread;
  const moved = meanInterval(champions);
  const { mean, low, high } = moved;
  return {
    verdict: verdictOf(runs, spread, moved),
    value: valueAtDeparture(geneOrTrait, mean),
    spread,
    factor:
      runs.length > 1 && !geneOrTrait.linear
        ? { mean: 10 ** mean, low: 10 ** low, high: 10 ** high }
        : null,
  };
}
