import { type FlockName, type Genome, type Locus, type Random, stream } from "@flockwork/core";
import { allowed, perturbed, randomGenome, WARM_SIGMA } from "../dna.ts";
import type { SearchConfig } from "../experiment.ts";

/** What a strategy is told about the search that it is running. */
export interface StrategyContext {
  /** The genes to search. A strategy never sees a frozen one. */
  genes: readonly Locus[];
  /** Genomes to start from. They fill the first slots of the first generation. */
  from?: readonly Genome[];
  config: SearchConfig;
  /** The experiment's `quirks.fullCovariance`. */
  fullCovariance?: boolean;
  /** Only if the experiment has an atlas: the elite of each cell, and a way to get the genomes most worth replaying. */
  atlas?: { elites: readonly Genome[]; replays(count: number): Genome[] };
}

export interface Offspring {
  genome: Genome;
  /**
   * The parents' slots in the generation before: none for a new genome, one for a copy or mutant, and two after
   * crossover.
   */
  parents: number[];
}

export interface Scored {
  genome: Genome;
  fitness: number;
}

/**
 * A search algorithm with an ask-and-tell interface: `ask` proposes genomes, and `tell` learns from their fitness.
 * The functions are pure, and the state must survive JSON. Higher fitness is better.
 */
export interface Strategy<State = unknown> {
  smallestPopulation?: number;
  /** The slot whose genome challenges the champion. By default it is the one with the best fitness. */
  recommends?: number;
  needsAtlas?: boolean;
  init(context: StrategyContext): State;
  /** The next `config.population` genomes to play. */
  ask(state: State, context: StrategyContext, random: Random): Offspring[];
  tell(state: State, scored: readonly Scored[], context: StrategyContext): State;
}

/** The random stream that `ask` is given in one generation of a run. */
export function breedingStream(seed: number, flock: FlockName, generation: number): Random {
  return stream(seed, `breed ${flock}`, generation);
}

/** Slots from the fittest down. Ties keep their order, and a fitness that is NaN comes last. */
export function ranking(scored: readonly { fitness: number }[]): number[] {
  const fitness = scored.map((one) => (Number.isNaN(one.fitness) ? -Infinity : one.fitness));
  return scored.map((_, slot) => slot).sort((a, b) => fitness[b] - fitness[a] || a - b);
}

/**
 * A generation of random genomes. If it is the `first`, it begins with the genomes of `from`, and then with the
 * hand-tuned genome if `ga.init` is `heuristic`.
 */
export function randomGeneration(
  { genes, config, from = [] }: StrategyContext,
  random: Random,
  first: boolean,
): Offspring[] {
  const handTuned =
    config.init === "heuristic" ? [genes.map((gene) => allowed(gene.handTuned, gene))] : [];
  const planted = first ? [...from, ...handTuned] : [];
  return Array.from({ length: config.population }, (_, slot) => {
    const genome = randomGenome(genes, random);
    return { genome: planted[slot] ?? genome, parents: [] };
  });
}

/** A first generation to breed from. If `from` has genomes, mutants of those take the place of the random ones. */
export function firstGeneration(context: StrategyContext, random: Random): Offspring[] {
  const { genes, config, from = [] } = context;
  const planted = from.length + Number(config.init === "heuristic");
  return randomGeneration(context, random, true).map((one, slot) =>
    from.length === 0 || slot < planted
      ? one
      : {
          genome: from[slot % from.length].map((allele, i) =>
            perturbed(allele, genes[i], WARM_SIGMA, random),
          ),
          parents: [],
        },
  );
}
