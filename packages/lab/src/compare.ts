import { type Comparison, compareDuel } from "@flockwork/analysis";
import {
  duel,
  type Evaluator,
  type Experiment,
  type Fitness,
  Referee,
  secondFlock,
} from "@flockwork/ga";
import { type FlockSource, genomeFor } from "./flock-source.ts";

/** Two flocks on the experiment's test seeds. Against a rival, the first flies as blue. */
export async function compareFlocks(
  experiment: Experiment,
  [first, second]: FlockSource[],
  evaluator: Evaluator,
  fitness?: Fitness,
): Promise<Comparison> {
  const { flocks, test } = experiment;
  const genomes = [
    genomeFor(first, flocks.blue),
    genomeFor(second, flocks[secondFlock(experiment)]),
  ] as const;
  return compareDuel(
    await duel(new Referee(experiment, evaluator, fitness), genomes, test.matches),
  );
}
