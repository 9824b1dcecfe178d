// In an arms race a score says little, since the opponents change too. So the champions of every era of one flock
// play those of every era of another, on the same seeds.

import type { FlockName, Genome } from "@flockwork/core";
import { matchSeed } from "@flockwork/core";
import { heldGenomes } from "./experiment.ts";
import type { Referee } from "./referee.ts";

/** One flock's champions, the earliest first. */
export interface Lineage {
  flock: FlockName;
  champions: Genome[];
}

/** A flock's fitness by its own era, the other flock's era, and the seed. */
export type RaceScores = number[][][];

/** Gives the scores of each of the two flocks. Any third flock is held fixed. */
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
