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

/** What a duel is played under: the flock whose genomes are compared, and the champions that other flocks fly meanwhile. */
export type Terms = Pick<Referee, "experiment" | "flock" | "champions">;

function lacking(ownFitness: string): string {
  return `This run was evolved with the fitness in ${ownFitness}, which only the command line can load, with --fitness.`;
}

/** `ownFitness` names a run's own fitness, whose code a browser does not have. */
export function refereeIn(
  { experiment, flock, champions }: Terms,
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

/** Why no margin can be worked out here, if none can. */
export function whyNoMargin(
  { experiment, flock }: Terms,
  ownFitness?: string | null,
): string | undefined {
  if (!ownFitness || !takesOwnFitness(experiment, flock)) return undefined;
  const inHealth = isHeadToHead(experiment, flock) && marginBasis(experiment, flock) === "health";
  return inHealth ? undefined : lacking(ownFitness);
}
