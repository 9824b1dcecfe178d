import { type Comparison, compareDuel, type Explanation, explain } from "@flockwork/analysis";
import { chromosomeOf } from "@flockwork/core";
import {
  absentFitness,
  clashBetween,
  duel,
  duelFlocks,
  type Evaluator,
  type Experiment,
  evenlyMatched,
  type Fitness,
  marginBasis,
  Referee,
} from "@flockwork/ga";
import { InputError } from "./errors.ts";
import { experimentFor } from "./experiment/load.ts";
import { type FlockSource, genomeFor } from "./flock-source.ts";
import type { Source } from "./input/source.ts";

/** What the user said that flocks should meet under. */
export interface Terms {
  /** By default the experiment of the first run among the flocks. */
  experiment?: string | object;
  overrides: Source[];
  fitness?: Fitness;
}

/** A run that had a fitness of its own is never scored by its experiment's weights unasked. */
function inPlaceOfOwn(experiment: Experiment, flocks: FlockSource[]): Fitness | undefined {
  const own = flocks.find((flock) => flock.fitness);
  if (!own) return undefined;
  const reason = `${own.label} was evolved with the fitness in ${own.fitness}. Give it with --fitness, or name an --experiment to score by.`;
  if (marginBasis(experiment) === "fitness") throw new InputError(reason);
  return absentFitness(reason);
}

function checkFormulasAgree(flocks: FlockSource[]): void {
  for (const [i, one] of flocks.entries()) {
    for (const other of flocks.slice(i + 1)) {
      const key =
        one.experiment && other.experiment && clashBetween(one.experiment, other.experiment);
      if (key)
        throw new InputError(
          `${one.label} and ${other.label} have different formulas at ${key}, so the genes of one would mean something else in the other's world. To play both under one of them, name it with --experiment.`,
        );
    }
  }
}

/** The referee of a comparison or a tournament. */
export function refereeFor(flocks: FlockSource[], terms: Terms, evaluator: Evaluator): Referee {
  if (terms.experiment === undefined) checkFormulasAgree(flocks);
  const experiment = evenlyMatched(
    experimentFor(terms.experiment, flocks, terms),
    flocks.flatMap((flock) => flock.experiment ?? []),
  );
  const fitness =
    terms.fitness ??
    (terms.experiment === undefined ? inPlaceOfOwn(experiment, flocks) : undefined);
  return new Referee(experiment, evaluator, fitness);
}

/** Two flocks on the experiment's test seeds. Against a rival, the first flies as blue. */
export async function compareFlocks(
  referee: Referee,
  [first, second]: FlockSource[],
): Promise<Comparison> {
  const { experiment } = referee;
  const { test } = experiment;
  const genomes = [
    genomeFor(first, experiment, "blue"),
    genomeFor(second, experiment, duelFlocks(experiment)[1]),
  ] as const;
  return compareDuel(await duel(referee, genomes, test.matches));
}

/** What each trait of a flock is worth, against the experiment's own opponent. */
export function explainFlock(referee: Referee, flock: FlockSource): Promise<Explanation> {
  const { experiment } = referee;
  if (chromosomeOf(experiment, "blue").genes.length === 0)
    throw new InputError(
      `Blue has no genes in ${experiment.name}, so there is nothing to explain.`,
    );
  return explain(referee, genomeFor(flock, experiment, "blue"), experiment.test.matches);
}
