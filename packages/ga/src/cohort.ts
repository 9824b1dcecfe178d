import type { Fixture, FlockName, Genome } from "@flockwork/core";
import type { SearchConfig } from "./experiment.ts";
import type { Offspring } from "./strategies/strategy.ts";

/** Who plays whom, on which seeds: enough to play any of a generation's matches again. */
export interface Lineup<Entrant extends Offspring = Offspring> {
  flock: FlockName;
  seeds: number[];
  /** For each other flock that is not hand-tuned, its genome on each seed. */
  others: Record<FlockName, Genome[]>;
  members: Entrant[];
}

export interface Member extends Offspring {
  /** The sum of `parts`: a mean over its matches, adjusted to all the seeds if a race cut it short. */
  fitness: number;
  parts: number[];
  /** Of the matches it played, which are those on the first so many seeds. */
  hashes: string[];
}

/** One flock's genomes in one generation, once they have played. */
export type Cohort = Lineup<Member>;

/** The slots that fly together as one flock: each alone, or in even groups in a shared arena. */
export function teamsOf(population: number, config: SearchConfig): number[][] {
  const count = config.arena === "shared" ? Math.ceil(population / config.sharing) : population;
  const start = (team: number): number => Math.floor((team * population) / count);
  return Array.from({ length: count }, (_, team) =>
    Array.from({ length: start(team + 1) - start(team) }, (_, i) => start(team) + i),
  );
}

/** The match that a team plays on the lineup's seed number `match`. */
export function fixtureOf(lineup: Lineup, team: readonly number[], match: number): Fixture {
  const { flock, seeds, others, members } = lineup;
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
