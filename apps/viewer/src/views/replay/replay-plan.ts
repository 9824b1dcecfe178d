// Works out which matches the Replay view offers and shows, from the choice in its URL.

import type { Eras } from "@flockwork/analysis";
import { chromosomeOf, type FlockName, type Genome, genomeFrom } from "@flockwork/core";
import { type Cohort, heldGenomes, matchesOf, matchSeed, opponentOf, ranking } from "@flockwork/ga";
import { fetchApi, fetchCell, runPath } from "../../data/api.ts";
import { championLabel, extraLabel, type FlockLabel, labelFor } from "../../flocks/labels.ts";
import {
  championLabels,
  type FlockLabels,
  fixedRivalLabels,
  flockLabelsOf,
  trainingLabels,
} from "../../flocks/match-labels.ts";
import {
  duelLabels,
  type MatchRef,
  matchesOfFirst,
  testMatches,
} from "../../matches/duel-matches.ts";
import type { ShownMatch } from "../../matches/replay.ts";
import { blueAndRedOf, championOf, type RunSide, setupOf } from "../../run/run-view.ts";

/** One entry of a race's matrix: the other flock, and the generation that each flock's genome is taken from. */
export interface Meeting {
  other: FlockName;
  era: number;
  otherEra: number;
}

/** What the URL asks for. With no `generation`, `cell`, `meeting` or `final`, it is the champion's test. */
export interface Choice {
  generation?: number;
  cell?: string;
  meeting?: Meeting;
  /** Blue's champion against red's. */
  final?: boolean;
  slot?: number;
  match?: number;
  beside?: number;
}

export interface ReplayPlan {
  shownMatches: ShownMatch[];
  matches: MatchRef[];
  match: number;
  /** The generation's genomes and the chosen one, if a generation is on show. */
  genomes?: { cohort: Cohort; slot: number };
}

/** The matches that a choice offers, before one of them is picked. */
interface OfferedMatches extends Pick<ReplayPlan, "matches" | "genomes"> {
  title: string;
  /** The label of the genome on show. `labelsWith` labels all the flocks, given this label or one that replaces it. */
  own: FlockLabel;
  labelsWith(own: FlockLabel): FlockLabels;
}

const cohortOf = ({ run, side }: RunSide, generation: number): Promise<Cohort> =>
  fetchApi(runPath(run.id, side.flock, generation));

async function trainingMatches(
  where: RunSide,
  generation: number,
  wanted?: number,
): Promise<OfferedMatches> {
  const [{ experiment }, { flock }] = [where.run, where.side];
  const cohort = await cohortOf(where, generation);
  const [best] = ranking(cohort.members);
  const slot = Math.min(wanted ?? best, cohort.members.length - 1);
  return {
    title: `Generation ${generation}, ${slot === best ? "the best" : `genome ${slot}`}`,
    own: labelFor(experiment, flock, `genome ${slot} of generation ${generation}`),
    labelsWith: (own) => trainingLabels(experiment, flock, generation, own),
    matches: matchesOf(cohort, slot, experiment.ga),
    genomes: { cohort, slot },
  };
}

/** The matches whose mean score is one entry of a race's matrix. */
async function meetingMatches({ run, side }: RunSide, meeting: Meeting): Promise<OfferedMatches> {
  const [{ experiment, summary }, { flock }, { other, era, otherEra }] = [run, side, meeting];
  const eras = await fetchApi<Eras | null>(runPath(run.id, "eras"));
  const genomeOf = (name: FlockName, generation: number): Genome | undefined =>
    eras?.lineages.find((one) => one.flock === name)?.champions[
      eras.generations.indexOf(generation)
    ];
  const [first, second] = [genomeOf(flock, era), genomeOf(other, otherEra)];
  if (!summary.races || !first || !second || other === flock)
    throw new Error(
      "This run has no matches between those two generations. To choose a pair, click a square in the Overview’s charts of earlier and later champions.",
    );
  const genomes = { ...heldGenomes(experiment), [flock]: [first], [other]: [second] };
  const ofEra = (name: FlockName, generation: number): FlockLabel =>
    labelFor(experiment, name, `${name} of generation ${generation}`);
  return {
    title: "Champions of two generations",
    own: ofEra(flock, era),
    labelsWith: (own) =>
      flockLabelsOf(experiment, flock, { [flock]: own, [other]: ofEra(other, otherEra) }),
    matches: Array.from({ length: summary.races[0].seeds }, (_, i) => ({
      fixture: { seed: matchSeed(experiment.seed, "test", i), genomes },
    })),
  };
}

async function offeredMatches(where: RunSide, choice: Choice): Promise<OfferedMatches> {
  const { generation, slot, cell, meeting, final } = choice;
  if (generation !== undefined) return trainingMatches(where, generation, slot);
  if (meeting) return meetingMatches(where, meeting);
  const { run, side } = where;
  const setup = setupOf(where);
  const { experiment, flock } = setup;
  const tested = (
    matches: MatchRef[],
    rival = fixedRivalLabels(experiment, flock),
  ): OfferedMatches => ({
    title: "A test match",
    own: championLabel(experiment, flock),
    labelsWith: (own) => duelLabels(setup, { ...rival, [flock]: own }),
    matches,
  });
  if (cell !== undefined) {
    const genome = genomeFrom(
      chromosomeOf(experiment, flock),
      (await fetchCell(run.id, cell)).genes,
    );
    const matches = testMatches(setup, [genome, opponentOf(experiment, flock)]);
    return { ...tested(matches), own: labelFor(experiment, flock, `cell ${cell}`) };
  }
  const [blue, red] = (final && blueAndRedOf(where)) || [];
  if (blue?.champion && red?.champion)
    return tested(
      testMatches(setupOf({ run, side: blue }), [blue.champion, red.champion]),
      championLabels(experiment, [blue.flock, red.flock]),
    );
  if (side.testMatches.length > 0) return tested(matchesOfFirst(setup, side.testMatches));
  const origin = championOf(where) ?? { generation: 0, slot: undefined };
  return {
    ...(await trainingMatches(where, origin.generation, origin.slot)),
    title: `In generation ${origin.generation}`,
    own: championLabel(experiment, flock),
    genomes: undefined,
  };
}

export async function replayPlanOf(where: RunSide, choice: Choice): Promise<ReplayPlan> {
  const { flock } = where.side;
  const { title, own, labelsWith, matches, genomes } = await offeredMatches(where, choice);
  const match = Math.min(choice.match ?? 0, matches.length - 1);
  const shownMatches: ShownMatch[] = [{ title, labels: labelsWith(own), ...matches[match] }];
  if (choice.beside !== undefined) {
    // The run never played this match, and so has no hash of it.
    const { members } = await cohortOf(where, choice.beside);
    const { fixture } = matches[match];
    shownMatches.push({
      title: "The same seed",
      labels: labelsWith(
        extraLabel(where.run.experiment, `the best of generation ${choice.beside}`),
      ),
      fixture: {
        ...fixture,
        genomes: { ...fixture.genomes, [flock]: [members[ranking(members)[0]].genome] },
      },
    });
  }
  return { shownMatches, matches, match, genomes };
}
