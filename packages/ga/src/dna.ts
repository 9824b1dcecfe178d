import type { Random } from "@flockwork/core";
import { between, clamp, exp, type Genome, type Locus, log, mean } from "@flockwork/core";

/** A random start draws each allele within this factor of its hand-tuned value. */
export const START_FACTOR = 10;

/** Six significant digits read well, and survive a run file's 32-bit floats exactly. */
export function rounded(allele: number): number {
  return Number(allele.toPrecision(6));
}

/** An allele that a genome may carry: rounded, and within its gene's bounds. */
export function allowed(allele: number, { min, max }: Locus): number {
  return rounded(clamp(allele, min, max));
}

export function randomGenome(genes: readonly Locus[], random: Random): Genome {
  const reach = log(START_FACTOR);
  return genes.map((gene) => allowed(gene.handTuned * exp(between(random, -reach, reach)), gene));
}

/** The standard deviation of each gene's log10 alleles, averaged over the genes. */
export function diversity(genomes: readonly Genome[]): number {
  const spreads = genomes[0].map((_, gene) => {
    const logs = genomes.map((genome) => log(genome[gene]) / Math.LN10);
    const centre = mean(logs);
    return Math.sqrt(mean(logs.map((value) => (value - centre) * (value - centre))));
  });
  return mean(spreads);
}
