// Who is champion. The holder keeps playing fresh seeds, so luck wears off. A challenger has to stay
// ahead on the holder's own most recent seeds, twice as many each round, until it has played them all.
// Where other flocks evolve too, old trials were played against other opponents, so each challenge starts afresh.

import { clamp, type FlockName, type Genome, matchSeed, mean, stream } from "@flockwork/core";
import { heldGenomes, sourcesOf } from "./experiment.ts";
import { opponentFrom } from "./hall-of-fame.ts";
import type { Referee } from "./referee.ts";

/** The holder's new seeds at each challenge, and the challenger's first round. */
const ROUND = 4;
/** Bounds on the seeds that a title rests on. Between them it is the root of the matches spent. */
const WINDOW = { min: 16, max: 256 };

export interface Contender {
  generation: number;
  slot: number;
  genome: Genome;
}

/** One validation seed as the holder played it. */
interface Trial {
  index: number;
  fitness: number;
  margin: number;
  /** The margin in fitness, where that is known. */
  byFitness: number | null;
}

export interface Title {
  holder: Contender;
  /** The holder's trials, the newest first. */
  trials: Trial[];
  /** Matches that validation may still spend. While it is in debt there is no challenge. */
  credit: number;
  /** The generation of the last challenge. */
  challenged: number;
  /** The best fitness shown beyond noise so far, and the generation that showed it. */
  progress: { fitness: number; generation: number };
}

interface Budget {
  /** Training matches in this generation, and all matches of the run before it. */
  trained: number;
  spent: number;
}

function aheadBy(trial: Trial, margin: number): Trial {
  return { ...trial, margin, byFitness: margin };
}

/** The halls of fame of the flocks that a title is defended against. */
export type Halls = [flock: FlockName, hall: Genome[]][];

class Trials {
  matches = 0;

  constructor(
    private readonly referee: Referee,
    private readonly halls: Halls,
  ) {}

  /** Without a rival the margins are left at 0, for the caller to set against a baseline. */
  async play(genome: Genome | null, indices: number[]): Promise<Trial[]> {
    const { referee, halls } = this;
    const { experiment, flock } = referee;
    const { [flock]: _, ...held } = heldGenomes(experiment);
    const fixtures = indices.map((index) => {
      const random = stream(experiment.seed, `validation ${flock}`, index);
      const others = halls.flatMap(([other, hall]) =>
        hall.length > 0 ? [[other, [opponentFrom(hall, index, random)]]] : [],
      );
      const genomes = {
        ...held,
        ...Object.fromEntries(others),
        ...(genome && { [flock]: [genome] }),
      };
      return { seed: matchSeed(experiment.seed, "validation", index), genomes };
    });
    this.matches += fixtures.length;
    const trials = (await referee.play(fixtures, "validation")).map(async (played, i) => {
      const fitness = await referee.score(played);
      const { margin, byFitness } = referee.rival
        ? await referee.lead(played, fitness)
        : { margin: 0, byFitness: 0 };
      return { index: indices[i], fitness, margin, byFitness };
    });
    return Promise.all(trials);
  }

  async fresh(genome: Genome, used: number, count: number): Promise<Trial[]> {
    const indices = Array.from({ length: count }, (_, i) => used + count - 1 - i);
    if (this.referee.rival) return this.play(genome, indices);
    const [own, handTuned] = await Promise.all([
      this.play(genome, indices),
      this.play(null, indices),
    ]);
    return own.map((trial, i) => aheadBy(trial, trial.fitness - handTuned[i].fitness));
  }

  /** The challenger's trials if it takes the title. */
  async challenge(genome: Genome, held: Trial[]): Promise<Trial[] | undefined> {
    const own: Trial[] = [];
    while (own.length < held.length) {
      const next = held.slice(own.length, Math.max(ROUND, 2 * own.length));
      own.push(
        ...(await this.play(
          genome,
          next.map((trial) => trial.index),
        )),
      );
      if (mean(own.map((trial, i) => trial.fitness - held[i].fitness)) <= 0) return undefined;
    }
    if (this.referee.rival) return own;
    return own.map((trial, i) => aheadBy(trial, held[i].margin + trial.fitness - held[i].fitness));
  }
}

function progressOf(
  trials: Pick<Trial, "fitness">[],
  generation: number,
  before?: Title["progress"],
): Title["progress"] {
  const centre = mean(trials.map(({ fitness }) => fitness));
  const squares = trials.map(({ fitness }) => (fitness - centre) * (fitness - centre));
  const error = Math.sqrt(mean(squares) / (trials.length - 1));
  // The squares of huge scores overflow, and JSON has no infinity.
  const fitness = Math.max(-Number.MAX_VALUE, centre - 2 * error);
  return !before || fitness > before.fitness + error / 2 ? { fitness, generation } : before;
}

/** The title after a generation's best has had its chance, and the matches that this took. */
export async function defendTitle(
  referee: Referee,
  halls: Halls,
  title: Title | null,
  challenger: Contender,
  { trained, spent }: Budget,
): Promise<{ title: Title; matches: number }> {
  const credit = (title?.credit ?? 0) + referee.experiment.validation.share * trained;
  if (title && credit <= 0) return { title: { ...title, credit }, matches: 0 };

  const validation = new Trials(referee, halls);
  let holder = title?.holder ?? challenger;
  // The source of a warm start has earned its title, and must not lose it over a few seeds.
  const founding = !title && sourcesOf(referee.experiment, referee.flock).length > 0;
  const contested = halls.length > 0;
  const fresh = await validation.fresh(
    holder.genome,
    title ? title.trials[0].index + 1 : 0,
    founding || contested ? WINDOW.min : ROUND,
  );
  const window = Math.floor(clamp(Math.sqrt(spent), WINDOW.min, WINDOW.max));
  let trials = [...fresh, ...((!contested && title?.trials) || [])].slice(0, window);
  const held = trials;
  if (challenger.genome.some((allele, gene) => allele !== holder.genome[gene])) {
    const won = await validation.challenge(challenger.genome, trials);
    if (won) [holder, trials] = [challenger, won];
  }
  const { matches } = validation;
  const { generation } = challenger;
  // Against opponents that change, a rising fitness proves nothing. A clear win over the holder does.
  const gains = trials.map(({ fitness }, i) => ({ fitness: fitness - held[i].fitness }));
  const progress = !contested
    ? progressOf(trials, generation, title?.progress)
    : title && progressOf(gains, generation).fitness <= 0
      ? title.progress
      : progressOf(trials, generation);
  return {
    title: {
      holder,
      trials,
      credit: credit - matches,
      challenged: generation,
      progress,
    },
    matches,
  };
}
