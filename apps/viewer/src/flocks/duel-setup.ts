// A duel compares two genomes of one flock over many matches. This sets one up in the browser.

import type { FlockName } from "@flockwork/core";
import {
  absentFitness,
  duelFlocks,
  type Evaluator,
  type Experiment,
  marginBasis,
  Referee,
  takesOwnFitness,
} from "@flockwork/ga";

/** The experiment, the flock whose genomes are compared, and the champions that other flocks fly meanwhile. */
export type DuelSetup = Pick<Referee, "experiment" | "flock" | "champions">;

function lacking(ownFitness: string): string {
  return `This run’s fitness is the code in ${ownFitness}, which a page cannot load. Use the command line, and pass that file with --fitness.`;
}

/** `ownFitness` is the name of the user's fitness file, if the run had one. A browser cannot load that code. */
export function refereeIn(
  { experiment, flock, champions }: DuelSetup,
  evaluator: Evaluator,
  ownFitness?: string | null,
): Referee {
  const own = ownFitness ? absentFitness(lacking(ownFitness)) : undefined;
  return new Referee(experiment, evaluator, own, flock, champions);
}

/** Whether a flock's two genomes meet in one match, and do not each play their own. */
export function isHeadToHead(experiment: Experiment, flock: FlockName): boolean {
  return duelFlocks(experiment, flock)[1] !== flock;
}

/** If the browser cannot work out a margin, this gives the reason as a sentence for the reader. */
export function whyNoMargin(
  { experiment, flock }: DuelSetup,
  ownFitness?: string | null,
): string | undefined {
  if (!ownFitness || !takesOwnFitness(experiment, flock)) return undefined;
  const inHealth = isHeadToHead(experiment, flock) && marginBasis(experiment, flock) === "health";
  return inHealth ? undefined : lacking(ownFitness);
}
