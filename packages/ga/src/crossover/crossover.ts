import type { Genome, Locus, Random } from "@flockwork/core";

/** Two children of two parents. The caller holds their alleles to the genes' bounds. */
export type Crossover = (
  mother: Genome,
  father: Genome,
  random: Random,
  genes: readonly Locus[],
) => [Genome, Genome];
