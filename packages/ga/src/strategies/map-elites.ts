import { below, type Genome, normal, type Random, stepped, stepsBetween } from "@flockwork/core";
import { allowed } from "../dna.ts";
import {
  firstGeneration,
  randomGeneration,
  type Strategy,
  type StrategyContext,
} from "./strategy.ts";

/** The standard deviation of the move along the line between the parents, as a share of the distance between them. */
const LINE = 0.2;

/**
 * The Iso+LineDD operator: Gaussian noise on every gene, plus a random move along the line from the mother to the
 * father. Elites of different cells tend to be correlated, so that direction is a promising one.
 */
function childOf(
  mother: Genome,
  father: Genome,
  { genes, config }: StrategyContext,
  random: Random,
): Genome {
  const along = LINE * normal(random);
  return genes.map((gene, i) => {
    const steps =
      config.mutation.sigma * normal(random) + along * stepsBetween(gene, mother[i], father[i]);
    return allowed(stepped(gene, mother[i], steps), gene);
  });
}

/**
 * MAP-Elites. The first slots replay genomes from the archive, with its best in slot 0. The other slots hold children
 * of elites picked at random.
 */
export const mapElites: Strategy<{ first: boolean }> = {
  recommends: 0,
  needsAtlas: true,
  init: () => ({ first: true }),
  ask({ first }, context, random) {
    const { atlas, config } = context;
    if (!atlas?.elites.length)
      return first ? firstGeneration(context, random) : randomGeneration(context, random, false);
    const replays = atlas.replays(Math.max(1, Math.round(config.replays * config.population)));
    const pick = (): Genome => atlas.elites[below(random, atlas.elites.length)];
    const children = Array.from({ length: config.population - replays.length }, () =>
      childOf(pick(), pick(), context, random),
    );
    // `parents` can only name slots of the generation before, and an elite may be older than that.
    return [...replays, ...children].map((genome) => ({ genome, parents: [] }));
  },
  tell: () => ({ first: false }),
};
