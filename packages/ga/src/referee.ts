import {
  chromosomeOf,
  type Fixture,
  type FlockName,
  type MatchResult,
  namedGenes,
  rivalOf,
  sum,
} from "@flockwork/core";
import type { Evaluator } from "./evaluator.ts";
import { type Experiment, marginBasis, scenarioOf } from "./experiment.ts";
import { type Fitness, weightedFitness } from "./fitness.ts";

/** A fitness that threw, or gave something that cannot be ranked. */
export class FitnessError extends Error {
  override name = "FitnessError";
}

export interface Played {
  fixture: Fixture;
  result: MatchResult;
}

/** Has an experiment's matches played, and scores them. */
export class Referee {
  constructor(
    readonly experiment: Experiment,
    private readonly evaluator: Evaluator,
    readonly fitness: Fitness = weightedFitness(experiment.fitness),
  ) {}

  /** Tests take every measure. Only training can wait, since others hold a generation up. */
  async play(fixtures: Fixture[], purpose: "training" | "validation" | "test"): Promise<Played[]> {
    const measures = purpose === "test" ? undefined : this.fitness.measures;
    const batch = { scenario: scenarioOf(this.experiment), fixtures, measures };
    const results = await this.evaluator.play(batch, purpose !== "training");
    return results.map((result, i) => ({ fixture: fixtures[i], result }));
  }

  /** The parts of a genome's fitness in one match. They are always finite. */
  parts({ fixture, result }: Played, flock: FlockName, strain = 0): number[] {
    let problem: string;
    try {
      const parts = this.fitness.score(result, flock, strain);
      if (Number.isFinite(sum(parts))) return parts;
      problem = `is ${sum(parts)}`;
    } catch (error) {
      problem = `failed (${error instanceof Error ? error.message : String(error)})`;
    }
    const genome = fixture.genomes?.[flock]?.[strain];
    const genes = genome && namedGenes(chromosomeOf(this.experiment.flocks[flock]), genome);
    const who = genes ? `the genome ${JSON.stringify({ genes })}` : "the hand-tuned genome";
    throw new FitnessError(`The fitness ${problem} on seed ${fixture.seed} for ${who}.`);
  }

  /** How far a flock is ahead of its rival in one match. */
  lead(played: Played, flock: FlockName): number {
    const byHealth = marginBasis(this.experiment) === "health";
    const [own, rival] = [flock, rivalOf(flock)].map((name) =>
      byHealth ? (played.result.flocks[name]?.health ?? 0) : this.score(played, name),
    );
    return own - rival;
  }

  score(played: Played, flock: FlockName): number {
    return sum(this.parts(played, flock));
  }
}
