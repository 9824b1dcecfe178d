import type { Genome, Locus, Random } from "@flockwork/core";

/** Makes two children from two parents. The caller clamps their alleles to the genes' bounds. */
export type Crossover = (
  mother: Genome,
  father: Genome,
  random: Random,
  genes: readonly Locus[],
) => [Genome, Genome];
