// One flock's genomes in one generation, and the matches that they play. A genome's slot is its index in the
// generation.

import type { Fixture, FlockName, Genome } from "@flockwork/core";
import type { SearchConfig } from "./experiment.ts";
import type { Offspring } from "./strategies/strategy.ts";

/** Which genomes play which opponents on which seeds. That is enough to replay any of a generation's matches. */
export interface MatchPlan<Entrant extends Offspring = Offspring> {
  flock: FlockName;
  seeds: number[];
  /** For each other flock that is not hand-tuned, its genome on each seed. */
  others: Record<FlockName, Genome[]>;
  members: Entrant[];
}

export interface Member extends Offspring {
  /**
   * The sum of `parts`. It is a mean over the genome's matches, adjusted by `pairedMeans` if racing stopped the
   * genome early.
   */
  fitness: number;
  parts: number[];
  /** The final hash of each match that the genome played. Match i was played on the cohort's seed i. */
  hashes: string[];
}

/** One flock's genomes in one generation, once they have played. */
export type Cohort = MatchPlan<Member>;

/**
 * Groups the slots into teams, whose genomes share the boids of one flock. Each genome is a team by itself, unless
 * `ga.arena` is `shared`, which makes teams of nearly equal size.
 */
export function teamsOf(population: number, config: SearchConfig): number[][] {
  const count = config.arena === "shared" ? Math.ceil(population / config.sharing) : population;
  const start = (team: number): number => Math.floor((team * population) / count);
  return Array.from({ length: count }, (_, team) =>
    Array.from({ length: start(team + 1) - start(team) }, (_, i) => start(team) + i),
  );
}

/** The match that a team plays on the seed with the index `match`. */
export function fixtureOf(plan: MatchPlan, team: readonly number[], match: number): Fixture {
  const { flock, seeds, others, members } = plan;
  const genomes = { [flock]: team.map((slot) => members[slot].genome) };
  for (const other in others) genomes[other] = [others[other][match]];
  return { seed: seeds[match], genomes };
}

/** The matches that one genome really played, each with the hash it ended in. */
export function matchesOf(
  cohort: Cohort,
  slot: number,
  config: SearchConfig,
): { fixture: Fixture; hash: string }[] {
  const team = teamsOf(cohort.members.length, config).find((slots) => slots.includes(slot)) ?? [];
  return cohort.members[slot].hashes.map((hash, match) => ({
    fixture: fixtureOf(cohort, team, match),
    hash,
  }));
}
