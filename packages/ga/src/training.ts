// Plays a generation's training matches, and works out each genome's fitness from them.

import { type Fixture, type Measures, mean, sum } from "@flockwork/core";
import type { Descriptor } from "./atlas/grid.ts";
import { type Cohort, fixtureOf, type MatchPlan, teamsOf } from "./cohort.ts";
import type { SearchConfig } from "./experiment.ts";
import { FIRST_ROUND, LONGEST, notClearlyWorse, pairedMeans } from "./racing.ts";
import type { Entry, Referee } from "./referee.ts";

export interface Trained {
  cohort: Cohort;
  matches: number;
  /** For each member, its mean of each of the atlas's measures. */
  descriptors: Descriptor[];
}

function usesRacing({ racing, matches }: SearchConfig): boolean {
  return racing && matches > FIRST_ROUND;
}

/** How many training seeds a generation needs. With racing, the best genomes play more than `ga.matches`. */
export function seedsNeeded(config: SearchConfig): number {
  return usesRacing(config) ? LONGEST * config.matches : config.matches;
}

/** Plays every genome on the same seeds, `config.matches` times. With racing, the same total is shared out unevenly. */
export async function train(
  referee: Referee,
  plan: MatchPlan,
  config: SearchConfig,
): Promise<Trained> {
  const { flock, seeds, others, members } = plan;
  const records = members.map(() => ({
    parts: [] as number[][],
    hashes: [] as string[],
    measures: [] as Measures[],
  }));
  let teams = teamsOf(members.length, config);
  const budget = teams.length * config.matches;
  let [spent, played] = [0, 0];
  let round = usesRacing(config) ? FIRST_ROUND : config.matches;

  while (round > 0) {
    // Every worker is idle between two generations, so this uses plain loops, which are quicker than `flatMap`.
    const fixtures: Fixture[] = [];
    for (const team of teams)
      for (let i = 0; i < round; i++) fixtures.push(fixtureOf(plan, team, played + i));
    const results = await referee.play(fixtures, "training");
    const entries: (Entry & { slot: number })[] = [];
    results.forEach((match, i) => {
      let strain = 0;
      for (const slot of teams[Math.floor(i / round)])
        entries.push({ match, slot, strain: strain++ });
    });
    const parts = await referee.partsOf(entries);
    entries.forEach(({ match, slot }, i) => {
      records[slot].parts.push(parts[i]);
      records[slot].hashes.push(match.result.hash);
      records[slot].measures.push(match.result.flocks[flock] ?? {});
    });
    spent += results.length;
    played += round;
    if (spent >= budget) break;
    const running = teams;
    teams = notClearlyWorse(running.map(([slot]) => records[slot].parts.map(sum))).map(
      (i) => running[i],
    );
    const affordable = teams.length > 1 ? Math.floor((budget - spent) / teams.length) : 0;
    round = Math.min(affordable, Math.ceil(played / 2), seeds.length - played);
  }

  const byPart = referee.fitness.parts.map((_, part) =>
    pairedMeans(records.map(({ parts }) => parts.map((match) => match[part]))),
  );
  const scored = members.map(({ genome, parents }, slot) => {
    const parts = byPart.map((means) => means[slot]);
    return { genome, parents, fitness: sum(parts), parts, hashes: records[slot].hashes };
  });
  return {
    cohort: {
      flock,
      seeds: seeds.slice(0, played),
      others: Object.fromEntries(
        Object.entries(others).map(([other, all]) => [other, all.slice(0, played)]),
      ),
      members: scored,
    },
    matches: spent,
    descriptors: records.map(({ measures }) =>
      Object.keys(referee.experiment.atlas).map((name) => mean(measures.map((one) => one[name]))),
    ),
  };
}
