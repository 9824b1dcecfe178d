// Which matches a choice on the Replay page stands for.

import type { Eras } from "@flockwork/analysis";
import { chromosomeOf, type FlockName, type Genome, genomeFrom } from "@flockwork/core";
import { type Cohort, heldGenomes, matchesOf, matchSeed, opponentOf, ranking } from "@flockwork/ga";
import { ask, askCell, runPath } from "../api.ts";
import { type Cast, castOf, championsOf, fixedRivalOf, trainingCast } from "../flocks/cast.ts";
import { champion, type Named, named, newcomer } from "../flocks/names.ts";
import { championOf, finalistsOf, type RunSide, termsOf } from "../pages/run-view.ts";
import { castUnder, firstsOf, type Match, testMatches } from "../player/matches.ts";
import type { Showing } from "../player/recording.ts";

/** A cell of a race's matrix: the other flock, and the generation that each of the two champions is from. */
export interface Meeting {
  other: FlockName;
  era: number;
  otherEra: number;
}

/** With none of the first four, it is the champion. */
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

export interface Programme {
  showings: Showing[];
  matches: Match[];
  match: number;
  /** Where a generation is shown. */
  genomes?: { cohort: Cohort; slot: number };
}

interface Bill extends Pick<Programme, "matches" | "genomes"> {
  title: string;
  /** The genome of the flock on show, and the cast round it or round one that takes its place. */
  own: Named;
  castWith(own: Named): Cast;
}

const cohortOf = ({ run, side }: RunSide, generation: number): Promise<Cohort> =>
  ask(runPath(run.id, side.flock, generation));

async function trainingBill(where: RunSide, generation: number, wanted?: number): Promise<Bill> {
  const [{ experiment }, { flock }] = [where.run, where.side];
  const cohort = await cohortOf(where, generation);
  const [best] = ranking(cohort.members);
  const slot = Math.min(wanted ?? best, cohort.members.length - 1);
  return {
    title: `Generation ${generation}, ${slot === best ? "the best" : `genome ${slot}`}`,
    own: named(experiment, flock, `genome ${slot} of generation ${generation}`),
    castWith: (own) => trainingCast(experiment, flock, generation, own),
    matches: matchesOf(cohort, slot, experiment.ga),
    genomes: { cohort, slot },
  };
}

/** The matches whose mean is a cell of a race's matrix. */
async function meetingBill({ run, side }: RunSide, meeting: Meeting): Promise<Bill> {
  const [{ experiment, summary }, { flock }, { other, era, otherEra }] = [run, side, meeting];
  const eras = await ask<Eras | null>(runPath(run.id, "eras"));
  const genomeOf = (name: FlockName, generation: number): Genome | undefined =>
    eras?.lineages.find((one) => one.flock === name)?.champions[
      eras.generations.indexOf(generation)
    ];
  const [first, second] = [genomeOf(flock, era), genomeOf(other, otherEra)];
  if (!summary.races || !first || !second || other === flock)
    throw new Error("This run’s race has no such meeting. Choose one on the Overview.");
  const genomes = { ...heldGenomes(experiment), [flock]: [first], [other]: [second] };
  const ofEra = (name: FlockName, generation: number): Named =>
    named(experiment, name, `${name} of generation ${generation}`);
  return {
    title: "A meeting of the race",
    own: ofEra(flock, era),
    castWith: (own) => castOf(experiment, flock, { [flock]: own, [other]: ofEra(other, otherEra) }),
    matches: Array.from({ length: summary.races[0].seeds }, (_, i) => ({
      fixture: { seed: matchSeed(experiment.seed, "test", i), genomes },
    })),
  };
}

async function billOf(where: RunSide, choice: Choice): Promise<Bill> {
  const { generation, slot, cell, meeting, final } = choice;
  if (generation !== undefined) return trainingBill(where, generation, slot);
  if (meeting) return meetingBill(where, meeting);
  const { run, side } = where;
  const terms = termsOf(where);
  const { experiment, flock } = terms;
  const tested = (matches: Match[], rival = fixedRivalOf(experiment, flock)): Bill => ({
    title: "A test match",
    own: champion(experiment, flock),
    castWith: (own) => castUnder(terms, { ...rival, [flock]: own }),
    matches,
  });
  if (cell !== undefined) {
    const genome = genomeFrom(chromosomeOf(experiment, flock), (await askCell(run.id, cell)).genes);
    const matches = testMatches(terms, [genome, opponentOf(experiment, flock)]);
    return { ...tested(matches), own: named(experiment, flock, `cell ${cell}`) };
  }
  const [blue, red] = (final && finalistsOf(where)) || [];
  if (blue?.champion && red?.champion)
    return tested(
      testMatches(termsOf({ run, side: blue }), [blue.champion, red.champion]),
      championsOf(experiment, [blue.flock, red.flock]),
    );
  if (side.testMatches.length > 0) return tested(firstsOf(terms, side.testMatches));
  const origin = championOf(where) ?? { generation: 0, slot: undefined };
  return {
    ...(await trainingBill(where, origin.generation, origin.slot)),
    title: `In generation ${origin.generation}`,
    own: champion(experiment, flock),
    genomes: undefined,
  };
}

export async function programmeOf(where: RunSide, choice: Choice): Promise<Programme> {
  const { flock } = where.side;
  const { title, own, castWith, matches, genomes } = await billOf(where, choice);
  const match = Math.min(choice.match ?? 0, matches.length - 1);
  const showings: Showing[] = [{ title, cast: castWith(own), ...matches[match] }];
  if (choice.beside !== undefined) {
    // The run never played this match, and so has no hash of it.
    const { members } = await cohortOf(where, choice.beside);
    const { fixture } = matches[match];
    showings.push({
      title: "The same seed",
      cast: castWith(newcomer(where.run.experiment, `the best of generation ${choice.beside}`)),
      fixture: {
        ...fixture,
        genomes: { ...fixture.genomes, [flock]: [members[ranking(members)[0]].genome] },
      },
    });
  }
  return { showings, matches, match, genomes };
}
