import type { FlockConfig, Genes, Genome } from "../scenario/scenario.ts";
import type { Force } from "./force.ts";
import { forceNamed } from "./registry.ts";

/** Evolution keeps an allele within this factor of its hand-tuned value. */
const BOUND_FACTOR = 100;

/** A gene or a trait: something with a hand-tuned value and a range on a log scale. */
export interface Locus {
  name: string;
  about: string;
  handTuned: number;
  min: number;
  max: number;
}

/** A product of genes, each raised to a whole power. `about` is the formula. */
export interface Trait extends Locus {
  powers: { gene: number; power: number }[];
}

export interface Chromosome {
  genes: Locus[];
  traits: Trait[];
}

type Wiring = Pick<FlockConfig, "forces" | "genes">;

function raised(base: number, power: number): number {
  let result = 1;
  for (let i = Math.abs(power); i > 0; i--) result = power > 0 ? result * base : result / base;
  return result;
}

export function traitValue({ powers }: Pick<Trait, "powers">, genome: Genome): number {
  return powers.reduce((product, { gene, power }) => product * raised(genome[gene], power), 1);
}

function formula(powers: [string, number][]): string {
  const side = (sign: number): string[] =>
    powers
      .filter(([, power]) => power * sign > 0)
      .map(([gene, power]) => gene + ({ 1: "", 2: "²" }[power * sign] ?? `^${power * sign}`));
  return [side(1).join(" · ") || "1", ...side(-1)].join(" / ");
}

function traitsOf(force: Force, genes: Locus[]): Trait[] {
  const declared =
    force.traits ??
    Object.fromEntries(Object.keys(force.genes).map((name) => [name, { [name]: 1 }]));
  return Object.entries(declared).map(([name, byGene]) => {
    const named = Object.entries(byGene) as [string, number][];
    const powers = named.map(([gene, power]) => ({
      gene: genes.findIndex((locus) => locus.name === `${force.name}.${gene}`),
      power,
    }));
    const handTuned = traitValue({ powers }, handTunedGenome({ genes }));
    const reach = powers.reduce((all, { power }) => all * raised(BOUND_FACTOR, Math.abs(power)), 1);
    const bounds = { min: handTuned / reach, max: handTuned * reach };
    return { name: `${force.name}.${name}`, about: formula(named), handTuned, ...bounds, powers };
  });
}

/** A flock's genes, which are its forces' genes in order, and the traits they amount to. */
export function chromosomeOf(flock: Wiring): Chromosome {
  const forces = flock.forces.map(forceNamed);
  const genes = forces.flatMap((force) =>
    Object.entries(force.genes).map(([gene, { value, about }]) => {
      const name = `${force.name}.${gene}`;
      const handTuned = flock.genes[name] ?? value;
      return {
        name,
        about,
        handTuned,
        min: handTuned / BOUND_FACTOR,
        max: handTuned * BOUND_FACTOR,
      };
    }),
  );
  return { genes, traits: forces.flatMap((force) => traitsOf(force, genes)) };
}

export function handTunedGenome({ genes }: Pick<Chromosome, "genes">): Genome {
  return genes.map((gene) => gene.handTuned);
}

/** Named alleles in chromosome order. Genes that are not named stay hand-tuned. */
export function genomeFrom({ genes }: Chromosome, named: Genes): Genome {
  return genes.map((gene) => named[gene.name] ?? gene.handTuned);
}

export function namedGenes({ genes }: Chromosome, genome: Genome): Genes {
  return Object.fromEntries(genes.map((gene, i) => [gene.name, genome[i]]));
}

/** A genome dealt out to the flock's forces, each with its genes under their short names. */
export function express(flock: Wiring, genome?: Genome): { force: Force; genes: Genes }[] {
  let next = 0;
  return flock.forces.map(forceNamed).map((force) => {
    const alleles = Object.entries(force.genes).map(([gene, { value }]) => [
      gene,
      genome?.[next++] ?? flock.genes[`${force.name}.${gene}`] ?? value,
    ]);
    return { force, genes: Object.fromEntries(alleles) };
  });
}

/** The names of the genes that some trait divides by, which therefore cannot be zero. */
export function divisorsOf({ genes, traits }: Chromosome): string[] {
  return traits.flatMap(({ powers }) =>
    powers.filter(({ power }) => power < 0).map(({ gene }) => genes[gene].name),
  );
}
