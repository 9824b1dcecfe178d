import {
  absentFitness,
  type Evaluator,
  type Experiment,
  marginBasis,
  Referee,
} from "@flockwork/ga";

function lacking(ownFitness: string): string {
  return `This run was evolved with the fitness in ${ownFitness}, which only the command line can load, with --fitness.`;
}

/** `ownFitness` names a run's own fitness, whose code a browser does not have. */
export function refereeIn(
  experiment: Experiment,
  evaluator: Evaluator,
  ownFitness?: string | null,
): Referee {
  return new Referee(
    experiment,
    evaluator,
    ownFitness ? absentFitness(lacking(ownFitness)) : undefined,
  );
}

/** Why no margin can be worked out here, if none can. */
export function whyNoMargin(
  experiment: Experiment,
  ownFitness?: string | null,
): string | undefined {
  return ownFitness && marginBasis(experiment) === "fitness" ? lacking(ownFitness) : undefined;
}
