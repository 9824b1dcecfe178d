import { below, type Genome, type Locus, type Random } from "@flockwork/core";
import { perturbed } from "./dna.ts";
import type { MutationConfig } from "./experiment.ts";

/**
 * Gaussian mutation, by `sigma` steps. In the mode `each-gene`, `rate` is each gene's chance to mutate. In the mode
 * `one-gene`, as in Hunter 2019, it is the chance that one gene picked at random mutates.
 */
export function mutate(
  genome: Genome,
  genes: readonly Locus[],
  { mode, rate, sigma }: MutationConfig,
  random: Random,
): Genome {
  const picked = mode === "one-gene" && random() < rate ? below(random, genes.length) : -1;
  return genome.map((allele, i) => {
    const mutates = mode === "one-gene" ? i === picked : random() < rate;
    return mutates ? perturbed(allele, genes[i], sigma, random) : allele;
  });
}
