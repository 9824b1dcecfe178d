import { type Fixture, type Genome, hasRival, type Measures } from "@flockwork/core";
import { type Experiment, marginBasis } from "./experiment.ts";
import type { Played, Referee } from "./referee.ts";
import { matchSeed } from "./seeds.ts";

/** Two flocks set against each other once. */
export interface Bout {
  /** The first's lead, on the duel's basis. */
  margin: number;
  first: Measures;
  second: Measures;
}

/** Two flocks on the same test seeds. The bouts of one seed are not independent. */
export interface Duel {
  basis: "health" | "fitness";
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

function boutsOf(referee: Referee, pair: Played[]): Bout[] {
  if (hasRival(referee.experiment)) {
    return pair.map((played) => {
      const { blue: first, red: second = {} } = played.result.flocks;
      return { margin: referee.lead(played, "blue"), first, second };
    });
  }
  const [first, second] = pair.map(({ result }) => result.flocks.blue);
  return [
    { margin: referee.score(pair[0], "blue") - referee.score(pair[1], "blue"), first, second },
  ];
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
    basis: marginBasis(experiment),
    seeds: seeds.map((seed, i) => ({
      seed,
      bouts: boutsOf(referee, played.slice(2 * i, 2 * i + 2)),
    })),
    matches: played.map(({ fixture, result }) => ({ fixture, hash: result.hash })),
  };
}

/** The flock whose chromosome the second genome of a duel follows. */
export function secondFlock(experiment: Experiment): "blue" | "red" {
  return hasRival(experiment) ? "red" : "blue";
}
