import { below, type Genome, type Locus, type Random } from "@flockwork/core";
import { jolted } from "./dna.ts";
import type { MutationConfig } from "./experiment.ts";

/**
 * Moves alleles by σ·N(0,1) steps. The rate is each gene's chance or, as in Hunter 2019, the
 * genome's chance that one gene picked at random mutates.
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
    return mutates ? jolted(allele, genes[i], sigma, random) : allele;
  });
}
