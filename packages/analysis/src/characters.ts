import { type Chromosome, type Genome, type Locus, START_STEPS, traitValue } from "@flockwork/core";

/** A gene or a trait, with the way to read it off a genome. */
export interface Character extends Locus {
  kind: "gene" | "trait";
  /** The standard deviation of its `departure` in a random start. */
  startSpread: number;
  of(genome: Genome): number;
}

/** Those that a search can change. */
export function charactersOf({ genes, traits }: Chromosome): Character[] {
  const characterOf = (locus: Locus, kind: Character["kind"], of: Character["of"]): Character => {
    const startSpread =
      (locus.stride * START_STEPS) / Math.sqrt(3) / (locus.linear ? 1 : Math.LN10);
    return { ...locus, kind, startSpread, of };
  };
  return [
    ...traits.map((trait) => characterOf(trait, "trait", (genome) => traitValue(trait, genome))),
    ...genes.map((gene, position) => characterOf(gene, "gene", (genome) => genome[position])),
  ].filter(({ frozen }) => !frozen);
}

/** How far a genome's value is above the hand-tuned one: in powers of ten, or on a linear scale as it is. */
export function departure({ of, linear, handTuned }: Character, genome: Genome): number {
  return linear ? of(genome) - handTuned : Math.log10(of(genome) / handTuned);
}

/** The value that has a departure. */
export function valueAtDeparture({ linear, handTuned }: Locus, by: number): number {
  return linear ? handTuned + by : handTuned * 10 ** by;
}
