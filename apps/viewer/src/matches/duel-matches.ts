// The matches of a duel, in the form that the player shows them. A duel compares two genomes on the same seeds.

import type { Genome } from "@flockwork/core";
import { duelFixtures, duelFlocks, matchSeed } from "@flockwork/ga";
import { type DuelSetup, isHeadToHead } from "../flocks/duel-setup.ts";
import type { FlockLabel } from "../flocks/labels.ts";
import { championLabels, type FlockLabels, flockLabelsOf } from "../flocks/match-labels.ts";
import type { ShownMatch } from "./replay.ts";

/**
 * The labels for a match of a duel. `genomes` labels the duel's own flocks, and other evolving flocks are labelled as
 * their champions.
 */
export function duelLabels(
  { experiment, flock, champions }: DuelSetup,
  genomes: FlockLabels,
): FlockLabels {
  const companions = championLabels(experiment, Object.keys(champions));
  return flockLabelsOf(experiment, flock, { ...companions, ...genomes });
}

/**
 * What to show for two genomes on one seed. If they play head to head, that is one match. Otherwise it is a match for
 * each, or only one if the genomes are the same.
 */
export function shownMatchesOf(
  setup: DuelSetup,
  genomes: readonly [Genome, Genome],
  names: FlockLabel[],
  seed: number,
  swapped = false,
): ShownMatch[] {
  const [flock, other] = duelFlocks(setup.experiment, setup.flock);
  const fixtures = duelFixtures(setup, genomes, seed);
  const title = `Seed ${seed}`;
  if (other !== flock) {
    const labels = duelLabels(setup, { [flock]: names[0], [other]: names[1] });
    return [{ title, labels, fixture: fixtures[Number(swapped)] }];
  }
  const alone = fixtures.map((fixture, i) => ({
    title,
    labels: duelLabels(setup, { [flock]: names[i] }),
    fixture,
  }));
  return genomes[0].join() === genomes[1].join() ? alone.slice(1) : alone;
}

export type MatchRef = Pick<ShownMatch, "fixture" | "hash">;

/** The matches of a duel that the first genome flies in. Unless the two play head to head, that is every other one. */
export function matchesOfFirst({ experiment, flock }: DuelSetup, matches: MatchRef[]): MatchRef[] {
  return matches.filter((_, i) => isHeadToHead(experiment, flock) || i % 2 === 0);
}

/** How many test seeds are offered for flocks whose matches the run did not store. */
const SEEDS = 10;

/** The first genome's matches on the first test seeds. */
export function testMatches(
  setup: DuelSetup,
  genomes: [Genome, Genome],
  seeds = SEEDS,
): MatchRef[] {
  const fixtures = Array.from({ length: Math.min(seeds, SEEDS) }, (_, i) =>
    duelFixtures(setup, genomes, matchSeed(setup.experiment.seed, "test", i)),
  );
  return matchesOfFirst(
    setup,
    fixtures.flat().map((fixture) => ({ fixture })),
  );
}
