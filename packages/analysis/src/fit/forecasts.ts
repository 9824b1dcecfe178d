// Measures how well a model forecasts windows of the tracks, and fits a model again after a part is removed.

import { chromosomeOf, type Genes, type Genome, genomeFrom } from "@flockwork/core";
import {
  blocksOf,
  duelFixtures,
  type Experiment,
  evolve,
  firstCheckpoint,
  type Generation,
  playClosingChallenge,
  type Referee,
} from "@flockwork/ga";
import { byCluster, type Interval, ratioInterval } from "../intervals.ts";

/** A reduced model starts from the genes of the full one, and so needs few generations. */
const REFIT = { generations: 25, population: 12 };

/**
 * The model's error, the error of moving straight on, and the fitness. Each has one value for each block of the
 * tracks.
 */
export interface Forecasts {
  error: number[];
  straight: number[];
  fitness: number[];
}

export async function forecastsOf(
  referee: Referee,
  genome: Genome,
  seeds: number[],
): Promise<Forecasts> {
  const fixtures = seeds.map((seed) => duelFixtures(referee, [genome, genome], seed)[0]);
  const played = await referee.play(fixtures, "validation");
  const blocks = blocksOf(referee.experiment, seeds) ?? seeds;
  const measured = (name: string): number[] =>
    byCluster(
      played.map(({ result }) => result.flocks[referee.flock][name]),
      blocks,
    );
  return {
    error: measured("forecastError"),
    straight: measured("straightError"),
    fitness: byCluster(await Promise.all(played.map((match) => referee.score(match))), blocks),
  };
}

/** How much more skill a model has than another, whose errors on the same windows are `other`. */
export function skillOver({ error, straight }: Forecasts, other: number[]): Interval {
  return ratioInterval(
    other.map((value, block) => value - error[block]),
    straight,
  );
}

/**
 * Fits a reduced model. With the full model's genes it would look worse than it is, because the parts that are left
 * could take over some of the missing part's work. The search sees only training and validation windows.
 */
export async function refitted(
  whole: Referee,
  changed: Experiment,
  start: Genes,
): Promise<{ referee: Referee; genome: Genome }> {
  const { flock } = whole;
  const chromosome = chromosomeOf(changed, flock);
  const from = [{ name: "the whole model", genes: start, flock }];
  const ga = {
    ...changed.ga,
    from,
    strategy: "cma-es",
    population: REFIT.population,
    patience: null,
    arena: "separate" as const,
  };
  const referee = whole.under({ ...changed, ga, atlas: {} });
  let last: Generation | undefined;
  if (chromosome.genes.some(({ frozen }) => !frozen))
    for await (last of evolve(
      referee,
      firstCheckpoint(referee.experiment),
      (generation) => generation < REFIT.generations,
    ));
  const titles = last && (await playClosingChallenge(referee, last.checkpoint, last.cohorts));
  const title = titles?.[last?.cohorts.findIndex((cohort) => cohort.flock === flock) ?? 0];
  return { referee, genome: title?.holder.genome ?? genomeFrom(chromosome, start) };
}
