import { chromosomeOf, type FlockName, stream, sum } from "@flockwork/core";
import type { Cohort, Lineup } from "./cohort.ts";
import type { Experiment } from "./experiment.ts";
import type { Referee } from "./referee.ts";
import { matchSeed } from "./seeds.ts";
import { strategies } from "./strategies/registry.ts";
import { ranking, type Setting } from "./strategies/strategy.ts";
import { type Trained, train } from "./training.ts";
import { defendTitle, type Title } from "./validation.ts";

/** One evolving flock between generations. */
export interface Side {
  flock: FlockName;
  /** The strategy's own state. */
  search: unknown;
  title: Title | null;
}

/** All that a run needs to go on. JSON holds it exactly. */
export interface Checkpoint {
  /** Generations finished, which is the number of the next. */
  generations: number;
  /** Matches played, validation included. */
  matches: number;
  sides: Side[];
}

export interface Generation {
  generation: number;
  /** In the order of the checkpoint's sides. */
  cohorts: Cohort[];
  checkpoint: Checkpoint;
}

function settingOf(experiment: Experiment, flock: FlockName): Setting {
  return { genes: chromosomeOf(experiment.flocks[flock]).genes, config: experiment.ga };
}

export function firstCheckpoint(experiment: Experiment): Checkpoint {
  const search = strategies[experiment.ga.strategy].init(settingOf(experiment, "blue"));
  return { generations: 0, matches: 0, sides: [{ flock: "blue", search, title: null }] };
}

function lineupOf(experiment: Experiment, { flock, search }: Side, generation: number): Lineup {
  const { seed, ga } = experiment;
  const random = stream(seed, `breed ${flock}`, generation);
  return {
    flock,
    seeds: Array.from({ length: ga.matches }, (_, i) => matchSeed(seed, "training", generation, i)),
    opponents: null,
    members: strategies[ga.strategy].ask(search, settingOf(experiment, flock), random),
  };
}

function taught(experiment: Experiment, side: Side, { members }: Cohort): Side {
  const setting = settingOf(experiment, side.flock);
  return {
    ...side,
    search: strategies[experiment.ga.strategy].tell(side.search, members, setting),
  };
}

/**
 * The generation loop. `wanted` is asked before each generation starts. A generation trains while
 * the one before it is validated and stored, which is safe because it depends on neither.
 */
export async function* evolve(
  referee: Referee,
  from: Checkpoint,
  wanted: (generation: number) => boolean,
): AsyncGenerator<Generation> {
  const { experiment } = referee;
  const begin = (sides: Side[], generation: number): Promise<Trained[]> | undefined => {
    if (!wanted(generation)) return undefined;
    const lineups = sides.map((side) => lineupOf(experiment, side, generation));
    const training = Promise.all(lineups.map((lineup) => train(referee, lineup)));
    // A failure surfaces when the generation is awaited, and not at all if the loop stops first.
    training.catch(() => {});
    return training;
  };

  let checkpoint = from;
  let training = begin(from.sides, from.generations);
  while (training) {
    const generation = checkpoint.generations;
    const trained = await training;
    const cohorts = trained.map(({ cohort }) => cohort);
    const sides = checkpoint.sides.map((side, i) => taught(experiment, side, cohorts[i]));
    const validation = Promise.all(
      sides.map(({ flock, title }, i) => {
        const [slot] = ranking(cohorts[i].members);
        const challenger = { generation, slot, genome: cohorts[i].members[slot].genome };
        const budget = { trained: trained[i].matches, spent: checkpoint.matches };
        return defendTitle(referee, flock, title, challenger, budget);
      }),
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
