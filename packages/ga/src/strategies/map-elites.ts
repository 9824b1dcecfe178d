import { below, type Genome, normal, type Random, stepped, stepsBetween } from "@flockwork/core";
import { allowed } from "../dna.ts";
import { founders, newcomers, type Setting, type Strategy } from "./strategy.ts";

/** The standard deviation of the step along the line from one parent to the other, as a share of it. */
const LINE = 0.2;

/** The operator Iso+LineDD: good genomes of unlike kinds tend to lie along a line. */
function childOf(
  mother: Genome,
  father: Genome,
  { genes, config }: Setting,
  random: Random,
): Genome {
  const along = LINE * normal(random);
  return genes.map((gene, i) => {
    const steps =
      config.mutation.sigma * normal(random) + along * stepsBetween(gene, mother[i], father[i]);
    return allowed(stepped(gene, mother[i], steps), gene);
  });
}

/** MAP-Elites. Genomes of the atlas play again, led by the best, and children of its elites fill the other slots. */
export const mapElites: Strategy<{ first: boolean }> = {
  recommends: 0,
  needsAtlas: true,
  init: () => ({ first: true }),
  ask({ first }, setting, random) {
    const { atlas, config } = setting;
    if (!atlas?.elites.length)
      return first ? founders(setting, random) : newcomers(setting, random, false);
    const replays = atlas.replays(Math.max(1, Math.round(config.replays * config.population)));
    const pick = (): Genome => atlas.elites[below(random, atlas.elites.length)];
    const children = Array.from({ length: config.population - replays.length }, () =>
      childOf(pick(), pick(), setting, random),
    );
    // An elite may be of any earlier generation, so no slot names it.
    return [...replays, ...children].map((genome) => ({ genome, parents: [] }));
  },
  tell: () => ({ first: false }),
};
