import {
  chromosomeOf,
  type FlockName,
  type Genome,
  genomeFrom,
  type Random,
} from "@flockwork/core";
import { type Archive, elitesOf, toReplay } from "./atlas/archive.ts";
import { axesOf } from "./atlas/grid.ts";
import { allowed, rounded } from "./dna.ts";
import type { Experiment, SearchConfig } from "./experiment.ts";
import { sourcesOf } from "./experiment.ts";
import { strategies } from "./strategies/registry.ts";
import { type Offspring, ranking, type Scored, type Setting } from "./strategies/strategy.ts";

/** A strategy at work on one flock, in whole genomes. */
export interface Search {
  init(): unknown;
  ask(state: unknown, random: Random, archive?: Archive): Offspring[];
  tell(state: unknown, scored: readonly Scored[]): unknown;
  /** The slot to put forward. A warm start's first is the best of its sources, and no lucky kin of theirs. */
  challenger(scored: readonly Scored[], generation: number, archive?: Archive): number;
}

/** Hides the frozen genes from the strategy. They keep the alleles of the first source, or else the hand-tuned ones. */
export function searchOf(experiment: Experiment, flock: FlockName, config: SearchConfig): Search {
  const strategy = strategies[config.strategy];
  const chromosome = chromosomeOf(experiment, flock);
  const sources = sourcesOf(experiment, flock).map(({ genes }) => genomeFrom(chromosome, genes));
  const held = (sources[0] ?? genomeFrom(chromosome, {})).map(rounded);
  const genes = chromosome.genes.filter(({ frozen }) => !frozen);
  const free = (genome: Genome): Genome => genome.filter((_, i) => !chromosome.genes[i].frozen);
  const whole = (alleles: Genome): Genome => {
    let next = 0;
    return chromosome.genes.map(({ frozen }, i) => (frozen ? held[i] : alleles[next++]));
  };
  // A restart, which always has a larger population, is there to look elsewhere.
  const warm = config.population === experiment.ga.population;
  const from = (warm ? sources : []).map((source) =>
    free(source).map((allele, i) => allowed(allele, genes[i])),
  );
  const setting = { genes, config, from, fullCovariance: experiment.quirks.fullCovariance };
  const atlasIn = (archive: Archive): Setting["atlas"] => ({
    elites: elitesOf(archive).map(({ genome }) => free(genome)),
    replays: (count) => toReplay(axesOf(experiment), archive, count).map(free),
  });
  return {
    challenger(scored, generation, archive) {
      if (generation === 0 && from.length > 0) return ranking(scored.slice(0, from.length))[0];
      // Until an atlas has a genome to play again, its first slot is a newcomer like any other.
      const unled =
        strategy.needsAtlas &&
        !archive?.cells.flat().some((entry) => entry.generation < generation);
      return (unled ? undefined : strategy.recommends) ?? ranking(scored)[0];
    },
    init: () => strategy.init(setting),
    ask: (state, random, archive) =>
      strategy
        .ask(state, { ...setting, atlas: archive && atlasIn(archive) }, random)
        .map(({ genome, parents }) => ({ genome: whole(genome), parents })),
    tell: (state, scored) =>
      strategy.tell(
        state,
        scored.map(({ genome, fitness }) => ({ genome: free(genome), fitness })),
        setting,
      ),
  };
}
