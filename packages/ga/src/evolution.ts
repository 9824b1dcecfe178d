// The generation loop: breed genomes, play their training matches, update the search, and validate the champion.

import { type FlockName, type Genome, matchSeed, stream, sum } from "@flockwork/core";
import { type Archive, distinct, emptyArchive, updatedArchive } from "./atlas/archive.ts";
import { axesOf } from "./atlas/grid.ts";
import type { Cohort, MatchPlan } from "./cohort.ts";
import { configAt, type Escalation, escalate } from "./escalation.ts";
import { companionsOf, type Experiment, evolvingFlocks, heldGenomes } from "./experiment.ts";
import { opponentFrom, updatedHall } from "./hall-of-fame.ts";
import type { Referee } from "./referee.ts";
import { type Search, searchOf } from "./search.ts";
import { breedingStream } from "./strategies/strategy.ts";
import { seedsNeeded, type Trained, train } from "./training.ts";
import {
  type Candidate,
  type ChampionRecord,
  challengeChampion,
  type HallsOfFame,
} from "./validation.ts";

/** The part of a checkpoint that belongs to one evolving flock. Run files store these fields under these names. */
export interface FlockCheckpoint {
  flock: FlockName;
  /** The strategy's own state. */
  search: unknown;
  effort: Escalation;
  /** The flock's hall of fame. It is empty unless several flocks evolve. */
  hall: Genome[];
  /** The flock's champion, with its validation results. Null before the first generation. */
  title: ChampionRecord | null;
  /** Only where the experiment draws an atlas. */
  archive?: Archive;
}

/** All that a run needs in order to resume. It survives a round trip through JSON exactly. */
export interface Checkpoint {
  /** Generations finished, which is the number of the next. */
  generations: number;
  /** Matches played, validation included. */
  matches: number;
  /** The flocks that evolve, in the order of the roster. */
  sides: FlockCheckpoint[];
}

export interface Generation {
  generation: number;
  /** In the order of the checkpoint's sides. */
  cohorts: Cohort[];
  checkpoint: Checkpoint;
}

/** The last generation in which the champion clearly improved, or the atlas grew. */
export function lastProgress({
  title,
  archive,
}: Pick<FlockCheckpoint, "title" | "archive">): number {
  return Math.max(title?.progress.generation ?? 0, archive?.grown.generation ?? 0);
}

function searchAt(experiment: Experiment, flock: FlockName, effort: Escalation): Search {
  return searchOf(experiment, flock, configAt(experiment.ga, effort));
}

export function firstCheckpoint(experiment: Experiment): Checkpoint {
  const effort = { level: 0, since: 0 };
  const axes = axesOf(experiment);
  const atlas = axes.length > 0 && { archive: emptyArchive(axes) };
  const sides = evolvingFlocks(experiment).map((flock) => {
    const search = searchAt(experiment, flock, effort).init();
    return { flock, search, effort, hall: [], title: null, ...atlas };
  });
  return { generations: 0, matches: 0, sides };
}

function trainFlock(
  referee: Referee,
  sides: FlockCheckpoint[],
  side: FlockCheckpoint,
  generation: number,
): Promise<Trained> {
  const { experiment } = referee;
  const { flock, search, effort } = side;
  const config = configAt(experiment.ga, effort);
  const seeds = Array.from({ length: seedsNeeded(config) }, (_, i) =>
    matchSeed(experiment.seed, "training", generation, i),
  );
  const members = searchOf(experiment, flock, config).ask(
    search,
    breedingStream(experiment.seed, flock, generation),
    side.archive,
  );
  const random = stream(experiment.seed, `opponents ${flock}`, generation);
  const others: MatchPlan["others"] = {};
  for (const [other, [genome]] of Object.entries(heldGenomes(experiment)))
    if (other !== flock) others[other] = seeds.map(() => genome);
  for (const { flock: other, hall } of sides)
    if (other !== flock && hall.length > 0)
      others[other] = seeds.map((_, i) => opponentFrom(hall, generation + i, random));
  return train(referee.of(flock), { flock, seeds, others, members }, config);
}

function hallsAgainst({ experiment, flock }: Referee, { sides }: Checkpoint): HallsOfFame {
  const companions = companionsOf(experiment, flock);
  return sides
    .filter((side) => companions.includes(side.flock))
    .map((side) => [side.flock, side.hall]);
}

/** The genome of a generation that challenges the champion. */
export function challengerOf(
  experiment: Experiment,
  { archive }: Pick<FlockCheckpoint, "archive">,
  { flock, members }: Cohort,
  generation: number,
): Candidate {
  const slot = searchOf(experiment, flock, experiment.ga).challenger(members, generation, archive);
  return { generation, slot, genome: members[slot].genome };
}

/**
 * Updates a flock's search, archive and hall of fame from a generation's training. Its champion is updated
 * separately.
 */
function afterTraining(
  experiment: Experiment,
  side: FlockCheckpoint,
  { cohort, descriptors }: Trained,
  generation: number,
): FlockCheckpoint {
  const { flock, title, archive } = side;
  const { effort, restart } = escalate(
    experiment.ga,
    side.effort,
    generation,
    title ? lastProgress(side) : generation,
    cohort.members,
  );
  const search = searchAt(experiment, flock, effort);
  const { genome } = challengerOf(experiment, side, cohort, generation);
  const played = (archive ? cohort.members : []).map(({ genome, fitness, hashes }, slot) => ({
    genome,
    generation,
    matches: hashes.length,
    fitness,
    place: descriptors[slot],
  }));
  const entries = experiment.quirks.twinReplays ? played : distinct(played);
  return {
    ...side,
    ...(archive && { archive: updatedArchive(axesOf(experiment), archive, entries) }),
    effort,
    search: restart ? search.init() : search.tell(side.search, cohort.members),
    hall:
      evolvingFlocks(experiment).length > 1
        ? updatedHall(
            side.hall,
            genome,
            generation,
            stream(experiment.seed, `hall ${flock}`, generation),
          )
        : [],
  };
}

/**
 * Yields one generation after another, for as long as `wanted` returns true for the next. A generation trains while
 * the one before it is validated and stored, which is safe because training depends on neither.
 */
export async function* evolve(
  referee: Referee,
  from: Checkpoint,
  wanted: (generation: number) => boolean,
): AsyncGenerator<Generation> {
  const { experiment } = referee;
  const begin = (sides: FlockCheckpoint[], generation: number): Promise<Trained[]> | undefined => {
    if (!wanted(generation)) return undefined;
    const training = Promise.all(sides.map((side) => trainFlock(referee, sides, side, generation)));
    // This avoids an unhandled rejection. The error is thrown when `training` is awaited, unless the loop stops
    // first.
    training.catch(() => {});
    return training;
  };

  let checkpoint = from;
  let training = begin(from.sides, from.generations);
  while (training) {
    const generation = checkpoint.generations;
    const trained = await training;
    const cohorts = trained.map(({ cohort }) => cohort);
    // Validation goes out first, to keep the workers busy while the next generation is bred.
    const validation = Promise.all(
      checkpoint.sides.map(({ flock, title }, i) => {
        const challenger = challengerOf(experiment, checkpoint.sides[i], cohorts[i], generation);
        const own = referee.of(flock);
        return challengeChampion(own, hallsAgainst(own, checkpoint), title, challenger, {
          trained: trained[i].matches,
          spent: checkpoint.matches,
        });
      }),
    );
    const sides = checkpoint.sides.map((side, i) =>
      afterTraining(experiment, side, trained[i], generation),
    );
    training = begin(sides, generation + 1);
    const validated = await validation;
    checkpoint = {
      generations: generation + 1,
      matches: checkpoint.matches + sum([...trained, ...validated].map(({ matches }) => matches)),
      sides: sides.map((side, i) => ({ ...side, title: validated[i].title })),
    };
    yield { generation, cohorts, checkpoint };
  }
}

/**
 * Gives each flock's champion after the closing challenge, in which the last generation challenges the champion even
 * if validation is over its budget. The checkpoint is not changed, so a resumed run is the same as one that never
 * stopped.
 */
export function playClosingChallenge(
  referee: Referee,
  checkpoint: Checkpoint,
  last: Cohort[],
): Promise<(ChampionRecord | null)[]> {
  const generation = checkpoint.generations - 1;
  return Promise.all(
    checkpoint.sides.map(async ({ flock, title }, i) => {
      if (!title || title.challenged === generation) return title;
      const challenger = challengerOf(referee.experiment, checkpoint.sides[i], last[i], generation);
      const budget = { trained: 0, spent: checkpoint.matches };
      const own = referee.of(flock);
      return (
        await challengeChampion(
          own,
          hallsAgainst(own, checkpoint),
          { ...title, credit: 1 },
          challenger,
          budget,
        )
      ).title;
    }),
  );
}

/** Validates each champion again from scratch, for a run that resumes with a different fitness. */
export async function revalidated(referee: Referee, checkpoint: Checkpoint): Promise<Checkpoint> {
  const sides = checkpoint.sides.map(async (side) => {
    if (!side.title) return side;
    const own = referee.of(side.flock);
    const { title } = await challengeChampion(
      own,
      hallsAgainst(own, checkpoint),
      null,
      side.title.holder,
      {
        trained: 0,
        spent: 0,
      },
    );
    return {
      ...side,
      // A record that was set under the old fitness says nothing about the new one.
      effort: { level: side.effort.level, since: side.effort.since },
      title: { ...title, progress: { ...title.progress, generation: checkpoint.generations } },
    };
  });
  return { ...checkpoint, sides: await Promise.all(sides) };
}
