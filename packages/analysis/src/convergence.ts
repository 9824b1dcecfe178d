// Whether selection shaped a gene or trait. One run cannot say, since chance alone moves and narrows
// a population. So independent runs are set against their twins, which had no selection.

import { below, type Genome, mean, stream } from "@flockwork/core";
import { type Character, departure, valueAtDeparture } from "./characters.ts";
import { deviation, type Interval, meanInterval } from "./intervals.ts";

export const FEWEST_RUNS = 3;
const DRAWS = 2000;

/** A run's champion, and what the same search ends with when fitness has nothing to do with genes. */
export interface Ending {
  champion: Genome;
  twins: Genome[];
}

export interface Agreement {
  /**
   * `converged`: the champions are closer together than their twins. `shifted`: they are not, but
   * have moved one way. `drifting`: there is no sign of selection.
   */
  verdict: "converged" | "shifted" | "drifting" | "too early";
  /** The champions' mean, which on a log scale is geometric. */
  value: number;
  /** Their spread, as a share of a random start's. */
  spread: number;
  /** The value as a multiple of the hand-tuned one. Null for a single run, or on a linear scale. */
  factor: Interval | null;
}

/**
 * A permutation test at 5 %. Each run offers its champion's value first and then its twins'. Without
 * selection the champion is as good as any of them, so it is seldom the champions that agree best.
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
  const beyondTwins = meanInterval(
    runs.map(([champion, ...twins]) => mean(twins.map((twin) => champion - twin))),
  );
  const shifted =
    Math.min(moved.low, beyondTwins.low) > 0 || Math.max(moved.high, beyondTwins.high) < 0;
  return shifted ? "shifted" : "drifting";
}

/** The runs must have seeds of their own. */
export function convergenceAcross(character: Character, endings: readonly Ending[]): Agreement {
  const runs = endings.map(({ champion, twins }) =>
    [champion, ...twins].map((genome) => departure(character, genome)),
  );
  const champions = runs.map(([champion]) => champion);
  const spread = deviation(champions) / character.startSpread;
  const moved = meanInterval(champions);
  const { mean, low, high } = moved;
  return {
    verdict: verdictOf(runs, spread, moved),
    value: valueAtDeparture(character, mean),
    spread,
    factor:
      runs.length > 1 && !character.linear
        ? { mean: 10 ** mean, low: 10 ** low, high: 10 ** high }
        : null,
  };
}
