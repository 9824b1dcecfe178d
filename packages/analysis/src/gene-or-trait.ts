import { type Chromosome, type Genome, type Locus, START_STEPS, traitValue } from "@flockwork/core";

/** A gene or a trait, with the function `of` that reads its value from a genome. */
export interface GeneOrTrait extends Locus {
  kind: "gene" | "trait";
  /** The standard deviation of its `departure` among random genomes. */
  startSpread: number;
  of(genome: Genome): number;
}

/** The traits and then the genes, without those that are frozen. */
export function genesAndTraitsOf({ genes, traits }: Chromosome): GeneOrTrait[] {
  const described = (
    locus: Locus,
    kind: GeneOrTrait["kind"],
    of: GeneOrTrait["of"],
  ): GeneOrTrait => {
    const startSpread =
      (locus.stride * START_STEPS) / Math.sqrt(3) / (locus.linear ? 1 : Math.LN10);
    return { ...locus, kind, startSpread, of };
  };
  return [
    ...traits.map((trait) => described(trait, "trait", (genome) => traitValue(trait, genome))),
    ...genes.map((gene, position) => described(gene, "gene", (genome) => genome[position])),
  ].filter(({ frozen }) => !frozen);
}

/**
 * How far a genome's value lies from the hand-tuned one: log10 of their ratio or, on a linear scale, their
 * difference.
 */
export function departure({ of, linear, handTuned }: GeneOrTrait, genome: Genome): number {
  return linear ? of(genome) - handTuned : Math.log10(of(genome) / handTuned);
}

/** The inverse of `departure`. */
export function valueAtDeparture({ linear, handTuned }: Locus, by: number): number {
  return linear ? handTuned + by : handTuned * 10 ** by;
}
