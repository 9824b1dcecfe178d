import { type Chromosome, type Genome, type Locus, traitValue } from "@flockwork/core";

/** The standard deviation of a random start, which is uniform from ÷ 10 to × 10. */
const START_SPREAD = 1 / Math.sqrt(3);

/** A gene or a trait, with the way to read it off a genome. */
export interface Character extends Locus {
  kind: "gene" | "trait";
  /** The standard deviation of its `decades` in a random start. */
  startSpread: number;
  of(genome: Genome): number;
}

export function charactersOf({ genes, traits }: Chromosome): Character[] {
  return [
    ...traits.map(
      ({ powers, ...trait }): Character => ({
        ...trait,
        kind: "trait",
        startSpread: START_SPREAD * Math.hypot(...powers.map(({ power }) => power)),
        of: (genome) => traitValue({ powers }, genome),
      }),
    ),
    ...genes.map(
      (gene, position): Character => ({
        ...gene,
        kind: "gene",
        startSpread: START_SPREAD,
        of: (genome) => genome[position],
      }),
    ),
  ];
}

/** How many powers of ten a genome's value is above the hand-tuned one. */
export function decades(character: Character, genome: Genome): number {
  return Math.log10(character.of(genome) / character.handTuned);
}
