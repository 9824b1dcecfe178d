import { type Genome, hasRival } from "@flockwork/core";
import { duelFixtures, type Experiment, matchSeed } from "@flockwork/ga";
import type { Named } from "../flocks.ts";
import type { Showing } from "./recording.ts";

/** Two flocks on one seed: in one match or, with no rival, side by side unless they are the same. */
export function showingsOf(
  experiment: Experiment,
  genomes: readonly [Genome, Genome],
  flocks: Named[],
  seed: number,
  swapped = false,
): Showing[] {
  const fixtures = duelFixtures(experiment, genomes, seed);
  const title = `Seed ${seed}`;
  if (hasRival(experiment)) return [{ title, flocks, fixture: fixtures[Number(swapped)] }];
  const alone = fixtures.map((fixture, i) => ({ title, flocks: [flocks[i]], fixture }));
  return genomes[0].join() === genomes[1].join() ? alone.slice(1) : alone;
}

export type Match = Pick<Showing, "fixture" | "hash">;

/** How many test seeds are offered for flocks whose matches the run did not store. */
const SEEDS = 10;

/** The first genome's matches on the first test seeds. */
export function testMatches(experiment: Experiment, genomes: [Genome, Genome]): Match[] {
  return Array.from({ length: SEEDS }, (_, i) => matchSeed(experiment.seed, "test", i))
    .flatMap((seed) =>
      duelFixtures(experiment, genomes, seed).slice(0, hasRival(experiment) ? 2 : 1),
    )
    .map((fixture) => ({ fixture }));
}
