import {
  type Fixture,
  type FlockName,
  type Genome,
  hasRival,
  type Measures,
} from "@flockwork/core";
import { type Experiment, fixedGenome } from "./experiment.ts";
import type { Lead, Played, Referee } from "./referee.ts";
import type { Scoring } from "./scoring.ts";
import { matchSeed } from "./seeds.ts";

/** Two flocks set against each other once, with the first's lead. */
export interface Bout extends Lead {
  first: Measures;
  second: Measures;
  /** The first's own, if it could be scored. */
  fitness: number | null;
}

/** Two flocks on the same test seeds. The bouts of one seed are not independent. */
export interface Duel extends Scoring {
  seeds: { seed: number; bouts: Bout[] }[];
  /** Two for each seed. */
  matches: { fixture: Fixture; hash: string }[];
}

/** The two matches of a seed: one from each side against a rival, or else one for each flock. */
export function duelFixtures(
  experiment: Experiment,
  [first, second]: readonly [Genome, Genome],
  seed: number,
): Fixture[] {
  if (!hasRival(experiment))
    return [first, second].map((one) => ({ seed, genomes: { blue: [one] } }));
  const genomes = { blue: [first], red: [second] };
  return [false, true].map((swapped) => ({ seed, swapped, genomes }));
}

async function boutsOf(referee: Referee, pair: Played[]): Promise<Bout[]> {
  if (hasRival(referee.experiment)) {
    return Promise.all(
      pair.map(async (played) => {
        const { blue: first, red: second = {} } = played.result.flocks;
        // Where this fails, so does the lead, which throws or says why.
        const fitness = await referee.score(played, "blue").catch(() => null);
        const lead = await referee.lead(played, "blue", fitness ?? undefined);
        return { ...lead, fitness, first, second };
      }),
    );
  }
  const [first, second] = pair.map(({ result }) => result.flocks.blue);
  const [own, other] = await Promise.all(pair.map((played) => referee.score(played, "blue")));
  return [{ margin: own - other, byFitness: own - other, fitness: own, first, second }];
}

/** Plays `matches` matches, rounded up to whole pairs, on the experiment's test seeds. */
export async function duel(
  referee: Referee,
  genomes: readonly [Genome, Genome],
  matches: number,
): Promise<Duel> {
  const { experiment } = referee;
  const seeds = Array.from({ length: Math.ceil(matches / 2) }, (_, i) =>
    matchSeed(experiment.seed, "test", i),
  );
  const fixtures = seeds.flatMap((seed) => duelFixtures(experiment, genomes, seed));
  const played = await referee.play(fixtures, "test");
  return {
    ...referee.scoring,
    seeds: await Promise.all(
      seeds.map(async (seed, i) => ({
        seed,
        bouts: await boutsOf(referee, played.slice(2 * i, 2 * i + 2)),
      })),
    ),
    matches: played.map(({ fixture, result }) => ({ fixture, hash: result.hash })),
  };
}

/** A genome against the opponent that an experiment tests its champion on. */
export function trial(referee: Referee, genome: Genome, matches: number): Promise<Duel> {
  return duel(referee, [genome, opponentOf(referee.experiment)], matches);
}

/** Two trials on the same seeds, as a duel: how much further the first flock is ahead of the opponent than the second is. */
export function sideBySide(first: Duel, second: Duel): Duel {
  const boutOf = (own: Bout, other: Bout): Bout => ({
    ...other,
    ...own,
    second: other.first,
    margin: own.margin - other.margin,
    byFitness:
      own.byFitness === null || other.byFitness === null ? null : own.byFitness - other.byFitness,
  });
  return {
    ...first,
    seeds: first.seeds.map(({ seed, bouts }, i) => ({
      seed,
      bouts: bouts.map((bout, side) => boutOf(bout, second.seeds[i].bouts[side])),
    })),
    matches: [...first.matches, ...second.matches],
  };
}

export function opponentOf(experiment: Experiment): Genome {
  return fixedGenome(experiment, duelFlocks(experiment)[1]);
}

/** The flocks whose chromosomes the two genomes of a duel follow. */
export function duelFlocks(experiment: Experiment): [FlockName, FlockName] {
  return ["blue", hasRival(experiment) ? "red" : "blue"];
}
