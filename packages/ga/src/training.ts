import { type Measures, mean, sum } from "@flockwork/core";
import type { Place } from "./atlas/grid.ts";
import { type Cohort, fixtureOf, type Lineup, teamsOf } from "./cohort.ts";
import type { SearchConfig } from "./experiment.ts";
import { contenders, FIRST_ROUND, LONGEST, pairedMeans } from "./racing.ts";
import type { Referee } from "./referee.ts";

export interface Trained {
  cohort: Cohort;
  matches: number;
  /** Each member's means of the atlas's measures. */
  places: Place[];
}

function races({ racing, matches }: SearchConfig): boolean {
  return racing && matches > FIRST_ROUND;
}

/** How many seeds a lineup needs. */
export function seedsNeeded(config: SearchConfig): number {
  return races(config) ? LONGEST * config.matches : config.matches;
}

/** Plays a lineup's genomes on the same seeds: `matches` each, or as many in all in a race. */
export async function train(
  referee: Referee,
  lineup: Lineup,
  config: SearchConfig,
): Promise<Trained> {
  const { flock, seeds, others, members } = lineup;
  const records = members.map(() => ({
    parts: [] as number[][],
    hashes: [] as string[],
    measures: [] as Measures[],
  }));
  let teams = teamsOf(members.length, config);
  const budget = teams.length * config.matches;
  let [spent, played] = [0, 0];
  let round = races(config) ? FIRST_ROUND : config.matches;

  while (round > 0) {
    const matches = Array.from({ length: round }, (_, i) => played + i);
    const results = await referee.play(
      teams.flatMap((team) => matches.map((match) => fixtureOf(lineup, team, match))),
      "training",
    );
    const entries = results.flatMap((match, i) =>
      teams[Math.floor(i / round)].map((slot, strain) => ({ match, slot, strain })),
    );
    const parts = await Promise.all(
      entries.map(({ match, strain }) => referee.parts(match, strain)),
    );
    for (const [i, { match, slot }] of entries.entries()) {
      records[slot].parts.push(parts[i]);
      records[slot].hashes.push(match.result.hash);
      records[slot].measures.push(match.result.flocks[flock] ?? {});
    }
    spent += results.length;
    played += round;
    if (spent >= budget) break;
    const running = teams;
    teams = contenders(running.map(([slot]) => records[slot].parts.map(sum))).map(
      (i) => running[i],
    );
    const affordable = teams.length > 1 ? Math.floor((budget - spent) / teams.length) : 0;
    round = Math.min(affordable, Math.ceil(played / 2), seeds.length - played);
  }

  const byPart = referee.fitness.parts.map((_, part) =>
    pairedMeans(records.map(({ parts }) => parts.map((match) => match[part]))),
  );
  const scored = members.map((member, slot) => {
    const parts = byPart.map((means) => means[slot]);
    return { ...member, fitness: sum(parts), parts, hashes: records[slot].hashes };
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
    places: records.map(({ measures }) =>
      Object.keys(referee.experiment.atlas).map((name) => mean(measures.map((one) => one[name]))),
    ),
  };
}
