import type { Genome } from "@flockwork/core";
import { duelFixtures, duelFlocks, matchSeed } from "@flockwork/ga";
import { type Cast, castOf, championsOf } from "../flocks/cast.ts";
import type { Named } from "../flocks/names.ts";
import { isHeadToHead, type Terms } from "../referee.ts";
import type { Showing } from "./recording.ts";

/** A match under some terms. `genomes` names what flies in it besides the companions' champions. */
export function castUnder({ experiment, flock, champions }: Terms, genomes: Cast): Cast {
  const companions = championsOf(experiment, Object.keys(champions));
  return castOf(experiment, flock, { ...companions, ...genomes });
}

/** Two genomes on one seed: head to head in one match, or else side by side unless they are the same. */
export function showingsOf(
  terms: Terms,
  genomes: readonly [Genome, Genome],
  names: Named[],
  seed: number,
  swapped = false,
): Showing[] {
  const [flock, other] = duelFlocks(terms.experiment, terms.flock);
  const fixtures = duelFixtures(terms, genomes, seed);
  const title = `Seed ${seed}`;
  if (other !== flock) {
    const cast = castUnder(terms, { [flock]: names[0], [other]: names[1] });
    return [{ title, cast, fixture: fixtures[Number(swapped)] }];
  }
  const alone = fixtures.map((fixture, i) => ({
    title,
    cast: castUnder(terms, { [flock]: names[i] }),
    fixture,
  }));
  return genomes[0].join() === genomes[1].join() ? alone.slice(1) : alone;
}

export type Match = Pick<Showing, "fixture" | "hash">;

/** Of a duel's matches, those that the first genome flies in. */
export function firstsOf({ experiment, flock }: Terms, matches: Match[]): Match[] {
  return matches.filter((_, i) => isHeadToHead(experiment, flock) || i % 2 === 0);
}

/** How many test seeds are offered for flocks whose matches the run did not store. */
const SEEDS = 10;

/** The first genome's matches on the first test seeds. */
export function testMatches(terms: Terms, genomes: [Genome, Genome], seeds = SEEDS): Match[] {
  const fixtures = Array.from({ length: Math.min(seeds, SEEDS) }, (_, i) =>
    duelFixtures(terms, genomes, matchSeed(terms.experiment.seed, "test", i)),
  );
  return firstsOf(
    terms,
    fixtures.flat().map((fixture) => ({ fixture })),
  );
}
