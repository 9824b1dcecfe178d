// Drawing, changing and rounding alleles. Distances are in steps along a gene's own scale, which is linear or
// logarithmic: see `stepped` in core.

import {
  between,
  clamp,
  type Genome,
  type Locus,
  log,
  mean,
  normal,
  type Random,
  START_STEPS,
  stepped,
} from "@flockwork/core";

/** The standard deviation of the alleles of random genomes, in steps. They are uniform within ± `START_STEPS`. */
export const START_SIGMA = START_STEPS / Math.sqrt(3);
/** The standard deviation for a warm start, which is a search that starts from a genome that is already good. */
export const WARM_SIGMA = START_SIGMA / 4;

/** Six significant digits read well, and survive a run file's 32-bit floats exactly. */
export function rounded(allele: number): number {
  // Breeding mostly copies alleles that are rounded already, and this test is far quicker than making text.
  const size = Math.abs(allele);
  let scale = 1;
  while (size * scale < 1e5 && scale < 1e20) scale *= 10;
  if (size > 0 && size < 1e6 && Math.round(allele * scale) / scale === allele) return allele;
  return Number(allele.toPrecision(6));
}

/** An allele that a genome may carry: rounded, and within its gene's bounds. */
export function allowed(allele: number, { min, max }: Locus): number {
  return rounded(clamp(allele, min, max));
}

export function randomGenome(genes: readonly Locus[], random: Random): Genome {
  return genes.map((gene) =>
    allowed(stepped(gene, gene.middle, between(random, -START_STEPS, START_STEPS)), gene),
  );
}

/** Adds Gaussian noise to an allele, with a standard deviation of `sigma` steps. */
export function perturbed(allele: number, gene: Locus, sigma: number, random: Random): number {
  return allowed(stepped(gene, allele, sigma * normal(random)), gene);
}

/**
 * The standard deviation of a gene's alleles, averaged over the genes that are not frozen. The unit is half the width
 * of the range that random genomes are drawn from.
 */
export function diversity(genomes: readonly Genome[], genes: readonly Locus[]): number {
  const spreads = genes.flatMap(({ frozen, linear, stride }, gene) => {
    if (frozen) return [];
    const places = genomes.map(
      ({ [gene]: allele }) => (linear ? allele : log(allele)) / stride / Math.LN10,
    );
    const centre = mean(places);
    return Math.sqrt(mean(places.map((value) => (value - centre) * (value - centre))));
  });
  return mean(spreads);
}
