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

/** The standard deviation of a random start, in steps. */
export const START_SIGMA = START_STEPS / Math.sqrt(3);
/** The same, of a search that starts from a genome that is good already. */
export const WARM_SIGMA = START_SIGMA / 4;

/** Six significant digits read well, and survive a run file's 32-bit floats exactly. */
export function rounded(allele: number): number {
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

/** An allele after a step of N(0, σ) on its gene's scale. */
export function jolted(allele: number, gene: Locus, sigma: number, random: Random): number {
  return allowed(stepped(gene, allele, sigma * normal(random)), gene);
}

/** The standard deviation of each free gene's alleles, averaged. Its unit is half the width of a random start. */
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
