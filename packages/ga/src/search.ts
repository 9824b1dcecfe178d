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
import { type Experiment, type SearchConfig, sourcesOf } from "./experiment.ts";
import { strategies } from "./strategies/registry.ts";
import {
  type Offspring,
  ranking,
  type Scored,
  type StrategyContext,
} from "./strategies/strategy.ts";

/** A strategy bound to one flock. Unlike a bare strategy, it takes and gives whole genomes, frozen genes included. */
export interface Search {
  init(): unknown;
  ask(state: unknown, random: Random, archive?: Archive): Offspring[];
  tell(state: unknown, scored: readonly Scored[]): unknown;
  /**
   * The slot of the genome that challenges the champion. In the first generation of a warm start (`ga.from`) that is
   * the best of the source genomes, so that a mutant of theirs cannot become the first champion by luck.
   */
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
  // A restart with a larger population ignores the sources, because its purpose is to search elsewhere.
  const warm = config.population === experiment.ga.population;
  const from = (warm ? sources : []).map((source) =>
    free(source).map((allele, i) => allowed(allele, genes[i])),
  );
  const context = { genes, config, from, fullCovariance: experiment.quirks.fullCovariance };
  const atlasIn = (archive: Archive): StrategyContext["atlas"] => ({
    elites: elitesOf(archive).map(({ genome }) => free(genome)),
    replays: (count) => toReplay(axesOf(experiment), archive, count).map(free),
  });
  return {
    challenger(scored, generation, archive) {
      if (generation === 0 && from.length > 0) return ranking(scored.slice(0, from.length))[0];
      // MAP-Elites puts the archive's best in slot 0, but only once an earlier generation has filled a cell.
      const nothingReplayed =
        strategy.needsAtlas &&
        !archive?.cells.flat().some((entry) => entry.generation < generation);
      return (nothingReplayed ? undefined : strategy.recommends) ?? ranking(scored)[0];
    },
    init: () => strategy.init(context),
    ask: (state, random, archive) =>
      strategy
        .ask(state, { ...context, atlas: archive && atlasIn(archive) }, random)
        .map(({ genome, parents }) => ({ genome: whole(genome), parents })),
    tell: (state, scored) =>
      strategy.tell(
        state,
        scored.map(({ genome, fitness }) => ({ genome: free(genome), fitness })),
        context,
      ),
  };
}
