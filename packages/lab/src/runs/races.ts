// The arms race between each pair of a run's evolving flocks: the champions of one from several generations, which are
// called eras, play those of the other. That shows whether a flock improves or only goes round in circles.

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

/** Access to the generations that a run has finished, whether they are in a file or in memory. */
export type FinishedGenerations = Pick<RunReader, "experiment" | "length" | "flocks" | "cohort">;

/** The generations that serve as eras, and the genome that each flock put forward as its best in each. */
export interface EraChampions {
  generations: number[];
  lineages: Lineage[];
}

/**
 * Picks evenly spaced eras. More flocks get fewer by default, so that the races cost about as much as a few tests of
 * each flock.
 */
export function erasOf(
  run: FinishedGenerations,
  most = Math.max(3, 12 - 2 * run.flocks.length),
): EraChampions {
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

/** Plays a race for each pair of flocks. With only one era there are none. */
export async function playRaces(
  { generations, lineages }: EraChampions,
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
