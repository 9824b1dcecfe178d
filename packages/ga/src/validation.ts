// Validation decides which genome is the champion, on seeds that training never uses. At each challenge the champion
// plays some new seeds, so that early luck averages out. The challenger then plays the champion's most recent seeds,
// in rounds that double their number. It takes over only if it is ahead after every round.
//
// Where companion flocks evolve too, older results came from other opponents, so each challenge discards them.

import { clamp, type FlockName, type Genome, matchSeed, mean, stream } from "@flockwork/core";
import { heldGenomes, sourcesOf } from "./experiment.ts";
import { opponentFrom } from "./hall-of-fame.ts";
import type { Referee } from "./referee.ts";

/** How many new seeds the champion plays at each challenge, and how many the challenger plays in its first round. */
const ROUND = 4;
/** How many of the champion's results are kept: the square root of the run's matches so far, within these bounds. */
const WINDOW = { min: 16, max: 256 };

export interface Candidate {
  generation: number;
  slot: number;
  genome: Genome;
}

/** A genome's result on one validation seed. `index` is that seed's number in the run's sequence of them. */
interface ValidationResult {
  index: number;
  fitness: number;
  margin: number;
  /** The margin in fitness, where that is known. */
  byFitness: number | null;
}

/** The reigning champion (`holder`) and the state of its validation. Run files store this under the key `title`. */
export interface ChampionRecord {
  holder: Candidate;
  /** The champion's results, with the newest first. */
  trials: ValidationResult[];
  /**
   * How many matches validation may still play. Each generation adds `validation.share` of its training matches, and
   * there is no challenge unless the balance is positive.
   */
  credit: number;
  /** The generation of the last challenge. */
  challenged: number;
  /** The best lower confidence bound on the champion's fitness so far, and the generation that reached it. */
  progress: { fitness: number; generation: number };
}

interface Budget {
  /** Training matches in this generation, and all matches of the run before it. */
  trained: number;
  spent: number;
}

function aheadBy(trial: ValidationResult, margin: number): ValidationResult {
  return { ...trial, margin, byFitness: margin };
}

/** The halls of fame of a flock's companions, from which its opponents in validation are drawn. */
export type HallsOfFame = [flock: FlockName, hall: Genome[]][];

/** Plays validation matches, and counts them. */
class Validator {
  matches = 0;

  constructor(
    private readonly referee: Referee,
    private readonly halls: HallsOfFame,
  ) {}

  /**
   * A null genome is the hand-tuned one. If the flock has no rival, the margins are left at 0 for the caller to fill
   * in.
   */
  async play(genome: Genome | null, indices: number[]): Promise<ValidationResult[]> {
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
        ? await referee.margins(played, fitness)
        : { margin: 0, byFitness: 0 };
      return { index: indices[i], fitness, margin, byFitness };
    });
    return Promise.all(trials);
  }

  /** Plays `count` seeds after the `used` ones. If the flock has no rival, its margin is over the hand-tuned genome. */
  async fresh(genome: Genome, used: number, count: number): Promise<ValidationResult[]> {
    const indices = Array.from({ length: count }, (_, i) => used + count - 1 - i);
    if (this.referee.rival) return this.play(genome, indices);
    const [own, handTuned] = await Promise.all([
      this.play(genome, indices),
      this.play(null, indices),
    ]);
    return own.map((trial, i) => aheadBy(trial, trial.fitness - handTuned[i].fitness));
  }

  /** Returns the challenger's results if it beats the champion's, which are `held`, and otherwise undefined. */
  async challenge(
    genome: Genome,
    held: ValidationResult[],
  ): Promise<ValidationResult[] | undefined> {
    const own: ValidationResult[] = [];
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
  trials: Pick<ValidationResult, "fitness">[],
  generation: number,
  before?: ChampionRecord["progress"],
): ChampionRecord["progress"] {
  const centre = mean(trials.map(({ fitness }) => fitness));
  const squares = trials.map(({ fitness }) => (fitness - centre) * (fitness - centre));
  const error = Math.sqrt(mean(squares) / (trials.length - 1));
  // The squares of huge scores overflow, and JSON has no infinity.
  const fitness = Math.max(-Number.MAX_VALUE, centre - 2 * error);
  return !before || fitness > before.fitness + error / 2 ? { fitness, generation } : before;
}

/**
 * Lets a generation's challenger try to replace the champion, if the budget allows. Also returns the matches played.
 */
export async function challengeChampion(
  referee: Referee,
  halls: HallsOfFame,
  title: ChampionRecord | null,
  challenger: Candidate,
  { trained, spent }: Budget,
): Promise<{ title: ChampionRecord; matches: number }> {
  const credit = (title?.credit ?? 0) + referee.experiment.validation.share * trained;
  if (title && credit <= 0) return { title: { ...title, credit }, matches: 0 };

  const validation = new Validator(referee, halls);
  let holder = title?.holder ?? challenger;
  // The source of a warm start is already known to be good, so it plays enough seeds not to be replaced by luck.
  const warmStart = !title && sourcesOf(referee.experiment, referee.flock).length > 0;
  const opponentsEvolve = halls.length > 0;
  const fresh = await validation.fresh(
    holder.genome,
    title ? title.trials[0].index + 1 : 0,
    warmStart || opponentsEvolve ? WINDOW.min : ROUND,
  );
  const window = Math.floor(clamp(Math.sqrt(spent), WINDOW.min, WINDOW.max));
  let trials = [...fresh, ...((!opponentsEvolve && title?.trials) || [])].slice(0, window);
  const held = trials;
  if (challenger.genome.some((allele, gene) => allele !== holder.genome[gene])) {
    const won = await validation.challenge(challenger.genome, trials);
    if (won) [holder, trials] = [challenger, won];
  }
  const { matches } = validation;
  const { generation } = challenger;
  // When the opponents evolve, a rise in fitness proves nothing. Progress then means a clear win over the old
  // champion.
  const gains = trials.map(({ fitness }, i) => ({ fitness: fitness - held[i].fitness }));
  const progress = !opponentsEvolve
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
