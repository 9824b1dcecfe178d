// Plays the matches that show whether an arms race between two evolving flocks made progress. Training scores cannot
// show that, because the opponents change too. So a few generations (eras) are sampled, and one flock's champion of
// each era plays the other flock's champion of every era, on the same seeds.

import { type FlockName, type Genome, matchSeed } from "@flockwork/core";
import { heldGenomes } from "./experiment.ts";
import type { Referee } from "./referee.ts";

/** One flock's champions, the earliest first. */
export interface Lineage {
  flock: FlockName;
  champions: Genome[];
}

/** A flock's fitness, indexed by its own era, then by the other flock's era, and then by the seed. */
export type RaceScores = number[][][];

/** Returns the scores of each of the two flocks. Any other flock keeps its fixed genome. */
export async function playRace(
  referee: Referee,
  [first, second]: readonly Lineage[],
  seeds: number,
): Promise<[RaceScores, RaceScores]> {
  const { experiment } = referee;
  const referees = [first, second].map(({ flock }) => referee.of(flock));
  const held = heldGenomes(experiment);
  const meet = async (own: Genome, other: Genome): Promise<number[][]> => {
    const genomes = { ...held, [first.flock]: [own], [second.flock]: [other] };
    const fixtures = Array.from({ length: seeds }, (_, i) => ({
      seed: matchSeed(experiment.seed, "test", i),
      genomes,
    }));
    const played = await referee.play(fixtures, "race", referees);
    return Promise.all(referees.map((one) => Promise.all(played.map((match) => one.score(match)))));
  };
  const cells = await Promise.all(
    first.champions.map((own) => Promise.all(second.champions.map((other) => meet(own, other)))),
  );
  return [
    cells.map((row) => row.map(([scores]) => scores)),
    second.champions.map((_, era) => cells.map((row) => row[era][1])),
  ];
}
