// What the views of a run are given, and questions that several of them ask about it.

import type { RunDetail, RunSummary } from "@flockwork/analysis";
import { hasRival } from "@flockwork/core";
import { championsBeside, takesOwnFitness } from "@flockwork/ga";
import type { Colour } from "../browser/theme.ts";
import { flockColour } from "../flocks/colours.ts";
import type { DuelSetup } from "../flocks/duel-setup.ts";

/** A run and one of its sides. A side is an evolving flock, with the results that the run has for it. */
export interface RunSide {
  run: RunDetail;
  /** The evolving flock on show. It is the first, unless the URL asks for another. */
  side: RunDetail["sides"][number];
}

/** What each view of a run is given. */
export interface RunViewProps extends RunSide {
  query: URLSearchParams;
}

/** Whether the flock on show is the lead flock, which is the first of the run's evolving flocks. */
export function isLead({ run, side }: RunSide): boolean {
  return side.flock === run.sides[0].flock;
}

export function colourOf({ run, side }: RunSide): Colour {
  return flockColour(run.experiment, side.flock);
}

export function championOf({ run, side }: RunSide): RunSummary["champions"][string] | undefined {
  return run.summary.champions[side.flock];
}

/** Whether the user's own fitness file scored this flock. */
export function hasOwnFitness({ run, side }: RunSide): boolean {
  return run.summary.ownFitness !== null && takesOwnFitness(run.experiment, side.flock);
}

/** The setup of the flock's test, in which the other evolving flocks, apart from its rival, fly their champions. */
export function setupOf({ run: { experiment, sides }, side: { flock } }: RunSide): DuelSetup {
  const all = sides.flatMap((one) => (one.champion ? [[one.flock, one.champion] as const] : []));
  const champions = championsBeside(experiment, flock, Object.fromEntries(all));
  return { experiment, flock, champions };
}

/** The sides of blue and red, if both evolve and the flock on show is one of them. */
export function blueAndRedOf({ run, side }: RunSide): RunSide["side"][] | undefined {
  const pair = run.sides.filter(({ flock }) => flock === "blue" || flock === "red");
  return hasRival(run.experiment) &&
    pair.length === 2 &&
    pair.some(({ flock }) => flock === side.flock)
    ? pair
    : undefined;
}
