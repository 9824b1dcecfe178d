// The arms races of a run, one for each pair of its evolving flocks.

import { evenlySpaced, type Race, raceOf } from "@flockwork/analysis";
import {
  challengerOf,
  type Evaluator,
  type Fitness,
  type Lineage,
  playRace,
  Referee,
} from "@flockwork/ga";
import { InputError } from "../errors/errors.ts";
import type { RunReader } from "./reader.ts";
import type { Row } from "./tables.ts";

/** The generations that a run has finished. */
export type Past = Pick<RunReader, "experiment" | "length" | "flocks" | "cohort">;

/** Some generations of a run, and the genome that each flock put forward in each. */
export interface Eras {
  generations: number[];
  lineages: Lineage[];
}

/** The more pairs there are, the fewer eras by default, so that the races cost about as much as a few tests of each flock. */
export function erasOf(run: Past, most = Math.max(3, 12 - 2 * run.flocks.length)): Eras {
  const generations = evenlySpaced(run.length, most);
  const lineages = run.flocks.map((flock) => ({
    flock,
    champions: generations.map(
      (generation) =>
        challengerOf(run.experiment, {}, run.cohort(generation, flock), generation).genome,
    ),
  }));
  return { generations, lineages };
}

/** A single era makes no race. */
export async function playRaces(
  { generations, lineages }: Eras,
  referee: Referee,
  seeds = Math.max(4, Math.ceil(referee.experiment.test.matches / 10)),
): Promise<Race[]> {
  const pairs = lineages.flatMap((first, i) =>
    lineages.slice(i + 1).map((second) => [first, second]),
  );
  const races: Race[] = [];
  for (const pair of generations.length > 1 ? pairs : [])
    races.push(
      raceOf(
        pair.map(({ flock }) => flock),
        generations,
        await playRace(referee, pair, seeds),
      ),
    );
  return races;
}

/** The races that a run has stored, or else new ones. `eras` and `seeds` always ask for new ones. */
export async function racesIn(
  run: RunReader,
  evaluator: Evaluator,
  { eras, seeds, fitness }: { eras?: number; seeds?: number; fitness?: Fitness } = {},
): Promise<Race[]> {
  const { path, experiment, state, test } = run;
  if (run.flocks.length < 2)
    throw new InputError(
      `Only ${run.flocks[0]} evolves in ${path}. A race takes two flocks that evolve.`,
    );
  if (run.length < 2)
    throw new InputError(`A race takes two generations, and ${path} has ${run.length}.`);
  if (test?.races && !(eras || seeds || fitness)) return test.races;
  if (state.fitness && !fitness)
    throw new InputError(
      `${path} was evolved with the fitness in ${state.fitness.name}. Give it to "flockwork race" with --fitness.`,
    );
  return playRaces(erasOf(run, eras), new Referee(experiment, evaluator, fitness), seeds);
}

/** A row for each flock, each of its eras and each era of each opponent. */
export async function* raceRows(run: RunReader, evaluator: Evaluator): AsyncGenerator<Row> {
  for (const { generations, seeds, sides } of await racesIn(run, evaluator))
    for (const { flock, against, scores } of sides)
      yield* scores.flatMap((row, own) =>
        row.map((score, other) => ({
          flock,
          generation: generations[own],
          against,
          againstGeneration: generations[other],
          matches: seeds,
          score,
        })),
      );
}
