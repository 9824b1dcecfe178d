// A duel compares two genomes on the same test seeds. Blue and red meet head to head. In any other case, each genome
// plays a match of its own on each seed.

import {
  type Fixture,
  type FlockName,
  fittingOf,
  type Genome,
  hasRival,
  type Measures,
  matchSeed,
  type Purpose,
  type Scenario,
  windowIn,
} from "@flockwork/core";
import { type Experiment, fixedGenome, heldGenomes } from "./experiment.ts";
import type { Margins, Played, Referee } from "./referee.ts";
import type { Scoring } from "./scoring.ts";

/** One paired observation of the two genomes: the first's margins over the second, and the measures of both. */
export interface PairedResult extends Margins {
  first: Measures;
  second: Measures;
  /** The first genome's fitness, or null if it could not be scored. */
  fitness: number | null;
}

/** A seed has two results if the genomes met head to head, and otherwise one. Those two are not independent. */
export interface Duel extends Scoring {
  seeds: { seed: number; results: PairedResult[] }[];
  /** In a fit, the block of the tracks that each seed's window lies in. Seeds of one block are not independent either. */
  blocks?: number[];
  /** Two for each seed. */
  matches: { fixture: Fixture; hash: string }[];
}

/**
 * The flocks that carry the two genomes of a duel: blue and red if they meet head to head, or else the same flock
 * twice.
 */
export function duelFlocks(scenario: Scenario, flock: FlockName): [FlockName, FlockName] {
  return [flock, flock === "blue" && hasRival(scenario) ? "red" : flock];
}

/**
 * The two matches of a seed. Head to head, the second has the starting positions swapped. Otherwise there is one
 * match for each genome. All other flocks have the same genes in both.
 */
export function duelFixtures(
  { experiment, flock, champions }: Pick<Referee, "experiment" | "flock" | "champions">,
  [first, second]: readonly [Genome, Genome],
  seed: number,
): Fixture[] {
  const [, other] = duelFlocks(experiment, flock);
  const companions = Object.entries(champions).map(([name, genome]) => [name, [genome]]);
  const held = { ...Object.fromEntries(companions), ...heldGenomes(experiment) };
  if (other === flock)
    return [first, second].map((one) => ({ seed, genomes: { ...held, [flock]: [one] } }));
  const genomes = { ...held, [flock]: [first], [other]: [second] };
  return [false, true].map((swapped) => ({ seed, swapped, genomes }));
}

async function resultsOf(referee: Referee, pair: Played[]): Promise<PairedResult[]> {
  const [flock, other] = duelFlocks(referee.experiment, referee.flock);
  if (other !== flock) {
    return Promise.all(
      pair.map(async (played) => {
        const { [flock]: first, [other]: second } = played.result.flocks;
        // If scoring fails here, it fails again in `margins`, which throws the error or reports it in `unscored`.
        const fitness = await referee.score(played).catch(() => null);
        const margins = await referee.margins(played, fitness ?? undefined);
        return { ...margins, fitness, first, second };
      }),
    );
  }
  const [first, second] = pair.map(({ result }) => result.flocks[flock]);
  const [own, behind] = await Promise.all(pair.map((played) => referee.score(played)));
  return [{ margin: own - behind, byFitness: own - behind, fitness: own, first, second }];
}

/** What a duel's margins are in. Two genomes that never meet can be compared only in fitness. */
export function duelScoring({ experiment, flock, scoring }: Referee): Scoring {
  return duelFlocks(experiment, flock)[1] === flock
    ? { basis: "fitness", optimised: "fitness" }
    : scoring;
}

/** In a fit, the number of the block of the tracks that each seed's window lies in. */
export function blocksOf(scenario: Scenario, seeds: number[]): number[] | undefined {
  const split = fittingOf(scenario)?.split;
  return split && seeds.map((seed) => split.blocks.indexOf(windowIn(split, seed).block));
}

/**
 * The first `count` seeds for a purpose. In a fit, seed i is redrawn until its window lies in block i of the tracks,
 * for as many seeds as there are blocks. That way even a short block contributes to a confidence interval.
 */
export function seedsFor(experiment: Experiment, purpose: Purpose, count: number): number[] {
  const split = fittingOf(experiment)?.split;
  const blocks = split?.blocks.filter((block) => block.purpose === purpose) ?? [];
  return Array.from({ length: count }, (_, i) => {
    let seed = matchSeed(experiment.seed, purpose, i);
    for (let again = 0; split && i < blocks.length && windowIn(split, seed).block !== blocks[i]; )
      seed = matchSeed(experiment.seed, purpose, i, again++);
    return seed;
  });
}

/** Plays `matches` matches, rounded up to whole pairs, on the experiment's test seeds. */
export async function duel(
  referee: Referee,
  genomes: readonly [Genome, Genome],
  matches: number,
): Promise<Duel> {
  const { experiment } = referee;
  const seeds = seedsFor(experiment, "test", Math.ceil(matches / 2));
  const blocks = blocksOf(experiment, seeds);
  const fixtures = seeds.flatMap((seed) => duelFixtures(referee, genomes, seed));
  const played = await referee.play(fixtures, "test");
  return {
    ...duelScoring(referee),
    ...(blocks && { blocks }),
    seeds: await Promise.all(
      seeds.map(async (seed, i) => ({
        seed,
        results: await resultsOf(referee, played.slice(2 * i, 2 * i + 2)),
      })),
    ),
    matches: played.map(({ fixture, result }) => ({ fixture, hash: result.hash })),
  };
}

/** Plays a duel between a genome and the opponent that the experiment tests its champion against. */
export function duelWithOpponent(referee: Referee, genome: Genome, matches: number): Promise<Duel> {
  return duel(referee, [genome, opponentOf(referee.experiment, referee.flock)], matches);
}

/**
 * Combines two duels against the same opponent, on the same seeds, into one. Its margins say how much further ahead
 * of that opponent the first genome is than the second.
 */
export function sideBySide(first: Duel, second: Duel): Duel {
  const differenceOf = (own: PairedResult, other: PairedResult): PairedResult => ({
    ...other,
    ...own,
    second: other.first,
    margin: own.margin - other.margin,
    byFitness:
      own.byFitness === null || other.byFitness === null ? null : own.byFitness - other.byFitness,
  });
  return {
    ...first,
    seeds: first.seeds.map(({ seed, results }, i) => ({
      seed,
      results: results.map((result, side) => differenceOf(result, second.seeds[i].results[side])),
    })),
    matches: [...first.matches, ...second.matches],
  };
}

export function opponentOf(experiment: Experiment, flock: FlockName): Genome {
  return fixedGenome(experiment, duelFlocks(experiment, flock)[1]);
}
