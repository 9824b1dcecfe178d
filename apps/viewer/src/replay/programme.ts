// Which matches a choice on the Replay page stands for.

import { chromosomeOf, genomeFrom, hasRival, rivalOf } from "@flockwork/core";
import { type Cohort, fixedGenome, matchesOf, opponentOf, ranking } from "@flockwork/ga";
import { ask, askCell, runPath } from "../api.ts";
import { champion, inOrder, type Named, opponent, trainingOpponent } from "../flocks.ts";
import { championOf, type RunSide } from "../pages/run-view.ts";
import { type Match, testMatches } from "../player/matches.ts";
import type { Showing } from "../player/recording.ts";

/** With none of the first three, it is the champion. */
export interface Choice {
  generation?: number;
  cell?: string;
  /** The two champions of a co-evolution. */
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

const cohortOf = ({ run, side }: RunSide, generation: number): Promise<Cohort> =>
  ask(runPath(run.id, side.flock, generation));

async function billOf(
  where: RunSide,
  { generation, slot: wanted, cell, final }: Choice,
): Promise<Pick<Programme, "matches" | "genomes"> & { title: string; own: Named; other: Named }> {
  const { run, side } = where;
  const { experiment } = run;
  const { flock } = side;
  const title = "A test match";
  if (generation !== undefined) {
    const cohort = await cohortOf(where, generation);
    const [best] = ranking(cohort.members);
    const slot = Math.min(wanted ?? best, cohort.members.length - 1);
    return {
      title: `Generation ${generation}, ${slot === best ? "the best" : `genome ${slot}`}`,
      own: { name: `genome ${slot} of generation ${generation}`, colour: flock },
      other: trainingOpponent(experiment, flock, generation),
      matches: matchesOf(cohort, slot, experiment.ga),
      genomes: { cohort, slot },
    };
  }
  const [own, other] = [champion(experiment, flock), opponent(experiment, flock)];
  if (cell !== undefined) {
    const found = await askCell(run.id, cell);
    const genome = genomeFrom(chromosomeOf(experiment, "blue"), found.genes);
    const matches = testMatches(experiment, [genome, opponentOf(experiment)]);
    return { title, own: { ...own, name: `cell ${cell}` }, other, matches };
  }
  const [blue, red] = run.sides.map((one) => one.champion);
  if (final && blue && red)
    return {
      title,
      own,
      other: champion(experiment, rivalOf(flock)),
      matches: testMatches(experiment, [blue, red]),
    };
  if (flock === "red" && red) {
    const matches = testMatches(experiment, [fixedGenome(experiment, "blue"), red]);
    return { title, own, other, matches };
  }
  // With no rival, every other test match is the hand-tuned flock's.
  const stored = run.testMatches.filter((_, i) => hasRival(experiment) || i % 2 === 0);
  if (stored.length > 0) return { title, own, other, matches: stored };
  const { generation: origin = 0, slot } = championOf(where) ?? {};
  const bill = await billOf(where, { generation: origin, slot });
  return { ...bill, own, genomes: undefined, title: `In generation ${origin}` };
}

export async function programmeOf(where: RunSide, choice: Choice): Promise<Programme> {
  const { flock } = where.side;
  const { title, own, other, matches, genomes } = await billOf(where, choice);
  const match = Math.min(choice.match ?? 0, matches.length - 1);
  const showings: Showing[] = [{ title, flocks: inOrder(flock, own, other), ...matches[match] }];
  if (choice.beside !== undefined) {
    // The run never played this match, and so has no hash of it.
    const { members } = await cohortOf(where, choice.beside);
    const { fixture } = matches[match];
    const best = { name: `the best of generation ${choice.beside}`, colour: "purple" } as const;
    showings.push({
      title: "The same seed",
      flocks: inOrder(flock, best, other),
      fixture: {
        ...fixture,
        genomes: { ...fixture.genomes, [flock]: [members[ranking(members)[0]].genome] },
      },
    });
  }
  return { showings, matches, match, genomes };
}
