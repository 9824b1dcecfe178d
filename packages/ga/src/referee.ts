import {
  type Bounds,
  chromosomeOf,
  type Fixture,
  type FlockName,
  type Genome,
  type MatchResult,
  namedGenes,
  type Role,
  rivalOf,
  rolesIn,
  sum,
  UNLIMITED,
} from "@flockwork/core";
import type { Evaluator } from "./evaluator.ts";
import { type Experiment, leadFlockOf, scenarioOf } from "./experiment.ts";
import { type Fitness, FitnessError } from "./fitness.ts";
import { fitnessBounds, fitnessOf, takesOwnFitness } from "./score.ts";
import { type Scoring, scoringOf } from "./scoring.ts";

/** The largest fitness that is accepted. Beyond it, sums of many scores and their intervals could overflow. */
const LARGEST_FITNESS = 1e300;

export interface Played {
  fixture: Fixture;
  result: MatchResult;
}

/** One genome's part in a match. Several genomes can share a flock, and `strain` is the index of this one. */
export interface Entry {
  match: Played;
  strain: number;
}

/** How far one flock is ahead of another. */
export interface Margins {
  /** In health or in fitness, as `Scoring.basis` says. */
  margin: number;
  /** The margin in fitness. It is null if either flock could not be scored, and `unscored` then says why. */
  byFitness: number | null;
  unscored?: string;
}

/** Sends an experiment's matches to an evaluator, and scores the results from the point of view of one flock. */
export class Referee {
  readonly fitness: Fitness;
  readonly scoring: Scoring;
  /** The flock that this one meets head to head, if there is one. */
  readonly rival?: FlockName;
  private readonly roles: Role[];

  /**
   * `own` is a user's fitness function, which replaces the experiment's. `champions` are the genomes that the flock's
   * companions (see `companionsOf`) have in a duel.
   */
  constructor(
    readonly experiment: Experiment,
    private readonly evaluator: Evaluator,
    private readonly own?: Fitness,
    readonly flock: FlockName = leadFlockOf(experiment),
    readonly champions: Record<FlockName, Genome> = {},
  ) {
    this.fitness = (takesOwnFitness(experiment, flock) && own) || fitnessOf(experiment, flock);
    this.scoring = scoringOf(experiment, this.fitness === own, flock);
    this.rival = rivalOf(experiment, flock);
    this.roles = rolesIn(experiment);
  }

  /** The referee of another flock. */
  of(flock: FlockName, champions?: Record<FlockName, Genome>): Referee {
    return flock === this.flock && !champions
      ? this
      : new Referee(this.experiment, this.evaluator, this.own, flock, champions);
  }

  /** The same flock's referee in another experiment. */
  under(experiment: Experiment): Referee {
    return new Referee(experiment, this.evaluator, this.own, this.flock, this.champions);
  }

  /** The least and the most fitness that there can be. */
  get bounds(): Bounds {
    return this.fitness === this.own ? UNLIMITED : fitnessBounds(this.experiment, this.flock);
  }

  /**
   * Test matches take every measure. To save time, other matches take only those that the atlas and the `scorers`
   * read. All but training matches go to the front of the queue, because a generation cannot finish without them.
   */
  async play(
    fixtures: Fixture[],
    purpose: "training" | "validation" | "race" | "test",
    scorers: Referee[] = [this],
  ): Promise<Played[]> {
    const needed = scorers.some(({ fitness }) => !fitness.measures)
      ? undefined
      : [
          ...scorers.flatMap(({ fitness }) => fitness.measures ?? []),
          ...Object.keys(this.experiment.atlas),
        ];
    const measures = purpose === "test" ? undefined : needed;
    const batch = { scenario: scenarioOf(this.experiment), fixtures, measures };
    const results = await this.evaluator.play(batch, purpose !== "training");
    return results.map((result, i) => ({ fixture: fixtures[i], result }));
  }

  /** The parts of each entry's fitness. Throws a `FitnessError` if the fitness fails or is not finite. */
  async partsOf(entries: Entry[], flock = this.flock): Promise<number[][]> {
    const rivals = this.roles.find(({ name }) => name === flock)?.rivals ?? [];
    const fail = (entry: Entry, error: unknown): never => {
      if (error instanceof FitnessError) throw error;
      const cause = error instanceof Error ? error.message : String(error);
      throw this.errorOf(entry, flock, `failed (${cause})`);
    };
    const scoring = entries.map((entry) => {
      try {
        const parts = this.fitness.score(entry.match.result, flock, entry.strain, rivals);
        return Array.isArray(parts) ? parts : parts.catch((error: unknown) => fail(entry, error));
      } catch (error) {
        return fail(entry, error);
      }
    });
    // Only a user's fitness is asynchronous, and waiting for thousands of promises takes longer than scoring.
    const all = scoring.every((parts) => Array.isArray(parts))
      ? scoring
      : await Promise.all(scoring);
    const bad = all.findIndex((parts) => !(Math.abs(sum(parts)) <= LARGEST_FITNESS));
    if (bad < 0) return all;
    const problem = `is ${sum(all[bad])}, where a number within ± ${LARGEST_FITNESS} is needed,`;
    throw this.errorOf(entries[bad], flock, problem);
  }

  /** A flock's fitness in one match. If another `flock` is given, it is still scored by this referee's fitness. */
  async score(played: Played, flock = this.flock): Promise<number> {
    const [parts] = await this.partsOf([{ match: played, strain: 0 }], flock);
    return sum(parts);
  }

  /** The flock's margins over its rival in one match. Pass its fitness as `score` if that is already known. */
  async margins(played: Played, score?: number): Promise<Margins> {
    const { flock, rival = flock } = this;
    const inFitness = async (): Promise<number> =>
      (score ?? (await this.score(played))) - (await this.score(played, rival));
    if (this.scoring.basis === "fitness") {
      const margin = await inFitness();
      return { margin, byFitness: margin };
    }
    const { health } = played.result;
    const margin = (health[flock] ?? 0) - (health[rival] ?? 0);
    // A user's fitness may work only for the evolving flock, so a failure to score the rival must not end the run.
    return inFitness().then(
      (byFitness) => ({ margin, byFitness }),
      (error: FitnessError) => ({ margin, byFitness: null, unscored: error.message }),
    );
  }

  private errorOf(
    { match: { fixture }, strain }: Entry,
    flock: FlockName,
    problem: string,
  ): FitnessError {
    const genome = fixture.genomes?.[flock]?.[strain];
    const genes = genome && namedGenes(chromosomeOf(this.experiment, flock), genome);
    const who = genes ? `the genome ${JSON.stringify({ genes })}` : "the hand-tuned genome";
    return new FitnessError(
      `The fitness ${this.flock === "blue" ? "" : `of ${this.flock} `}${problem} on seed ${fixture.seed} for ${who}.`,
    );
  }
}
