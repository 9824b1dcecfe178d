import { type FlockName, type Genome, type Locus, type Random, stream } from "@flockwork/core";
import { allowed, jolted, randomGenome, WARM_SIGMA } from "../dna.ts";
import type { SearchConfig } from "../experiment.ts";

export interface Setting {
  /** The genes to search. A strategy never sees a frozen one. */
  genes: readonly Locus[];
  /** Genomes to start from. They fill the first slots of the first generation. */
  from?: readonly Genome[];
  config: SearchConfig;
  /** The quirk of that name. */
  fullCovariance?: boolean;
  /** The atlas so far, if the experiment draws one: each cell's first genome, and those most worth playing again. */
  atlas?: { elites: readonly Genome[]; replays(count: number): Genome[] };
}

export interface Offspring {
  genome: Genome;
  /** Slots in the generation before: none for a newcomer, one for a copy, two for a cross. */
  parents: number[];
}

export interface Scored {
  genome: Genome;
  fitness: number;
}

/** A search, as pure functions over a state that JSON can hold. Higher fitness is better. */
export interface Strategy<State = unknown> {
  smallestPopulation?: number;
  /** The slot that challenges for the title, if not the one with the best fitness. */
  recommends?: number;
  needsAtlas?: boolean;
  init(setting: Setting): State;
  /** The next `config.population` genomes to play. */
  ask(state: State, setting: Setting, random: Random): Offspring[];
  tell(state: State, scored: readonly Scored[], setting: Setting): State;
}

/** What `ask` draws from in one generation of a run. */
export function breedingStream(seed: number, flock: FlockName, generation: number): Random {
  return stream(seed, `breed ${flock}`, generation);
}

/** Slots from the fittest down. Ties keep their order, and a fitness that is NaN comes last. */
export function ranking(scored: readonly { fitness: number }[]): number[] {
  const fitness = scored.map((one) => (Number.isNaN(one.fitness) ? -Infinity : one.fitness));
  return scored.map((_, slot) => slot).sort((a, b) => fitness[b] - fitness[a] || a - b);
}

/** Random genomes. In a first generation they give way to those of `from` and, in a heuristic start, the hand-tuned one. */
export function newcomers(
  { genes, config, from = [] }: Setting,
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

/** A first generation to breed from. With `from`, near kin of those genomes take the place of the random ones. */
export function founders(setting: Setting, random: Random): Offspring[] {
  const { genes, config, from = [] } = setting;
  const planted = from.length + Number(config.init === "heuristic");
  return newcomers(setting, random, true).map((one, slot) =>
    from.length === 0 || slot < planted
      ? one
      : {
          genome: from[slot % from.length].map((allele, i) =>
            jolted(allele, genes[i], WARM_SIGMA, random),
          ),
          parents: [],
        },
  );
}
