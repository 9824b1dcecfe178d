import { mean, sum } from "@flockwork/core";
import { type Cohort, fixtureOf, type Lineup, teamsOf } from "./cohort.ts";
import type { Referee } from "./referee.ts";

export interface Trained {
  cohort: Cohort;
  matches: number;
}

/** Plays every genome of a lineup on the same seeds. */
export async function train(referee: Referee, lineup: Lineup): Promise<Trained> {
  const { flock, seeds } = lineup;
  const teams = teamsOf(lineup.members.length, referee.experiment.ga);
  const fixtures = teams.flatMap((team) => seeds.map((_, match) => fixtureOf(lineup, team, match)));
  const played = await referee.play(fixtures, "training");
  const members = teams.flatMap((team, index) => {
    const own = played.slice(index * seeds.length, (index + 1) * seeds.length);
    return team.map((slot, strain) => {
      const scores = own.map((match) => referee.parts(match, flock, strain));
      const parts = referee.fitness.parts.map((_, part) =>
        mean(scores.map((score) => score[part])),
      );
      const hashes = own.map(({ result }) => result.hash);
      return { ...lineup.members[slot], fitness: sum(parts), parts, hashes };
    });
  });
  return { cohort: { ...lineup, members }, matches: fixtures.length };
}
