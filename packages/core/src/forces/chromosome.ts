import { sum } from "../math/portable-math.ts";
import { sectionOf } from "../scenario/roster.ts";
import type { FlockName, Genes, Genome, Scenario } from "../scenario/scenario.ts";
import { forcesOf, type Gene, genesOf } from "./genes.ts";
import { type Locus, scaleOver } from "./locus.ts";

/** A product of genes, each raised to a whole power. `about` is that product as text, or the `about` of a lone gene. */
export interface Trait extends Locus {
  powers: { gene: number; power: number }[];
}

export interface Chromosome {
  genes: Gene[];
  traits: Trait[];
}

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

function traitOf(name: string, powers: Trait["powers"], genes: Gene[]): Trait {
  const factors = powers.map(({ gene, power }) => ({ ...genes[gene], power }));
  const [first] = factors;
  if (factors.length === 1 && first.power === 1) return { ...genes[powers[0].gene], name, powers };
  // A product is most extreme where each gene is at a bound, or at zero.
  const extremes = factors.reduce(
    (products, { min, max, power }) =>
      products.flatMap((product) =>
        [min, max, Math.max(min, Math.min(0, max))].map(
          (allele) => product * raised(allele, power),
        ),
      ),
    [1],
  );
  const [min, max] = [Math.min(...extremes), Math.max(...extremes)];
  const strides = factors.map(({ frozen, stride, power }) => (frozen ? 0 : stride * power));
  const handTuned = traitValue({ powers }, handTunedGenome({ genes }));
  return {
    name,
    about: `Formula: ${formula(factors.map((gene) => [gene.name.split(".")[1], gene.power]))}`,
    handTuned,
    powers,
    frozen:
      factors.every(({ frozen }) => frozen) ||
      factors.some(({ frozen, max: most }) => frozen && most === 0),
    ...(factors.some(({ linear }) => linear)
      ? scaleOver([Math.min(0, min), max])
      : {
          min,
          max,
          linear: false,
          middle: handTuned,
          stride: Math.sqrt(sum(strides.map((stride) => stride * stride))),
        }),
  };
}

/** The genes of a flock, and the traits that they amount to. */
export function chromosomeOf(scenario: Scenario, name: FlockName): Chromosome {
  const flock = sectionOf(scenario, name);
  const genes = genesOf(flock, scenario.define);
  const indexOf = (name: string): number => genes.findIndex((gene) => gene.name === name);
  const declared = forcesOf(flock, scenario.define).flatMap(({ name: force, traits, genes: own }) =>
    Object.entries(
      traits ?? Object.fromEntries(Object.keys(own).map((name) => [name, { [name]: 1 }])),
    ).map(([name, byGene]) =>
      traitOf(
        `${force}.${name}`,
        Object.entries(byGene).map(([gene, power = 1]) => ({
          gene: indexOf(`${force}.${gene}`),
          power,
        })),
        genes,
      ),
    ),
  );
  // The genes of cues and numbers are traits by themselves.
  const rest = genes.flatMap(({ name }, gene) =>
    declared.some(({ powers }) => powers.some((power) => power.gene === gene))
      ? []
      : traitOf(name, [{ gene, power: 1 }], genes),
  );
  return { genes, traits: [...declared, ...rest] };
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

/** The names of the genes that some trait divides by, which therefore cannot be zero. */
export function divisorsOf({ genes, traits }: Chromosome): string[] {
  return traits.flatMap(({ powers }) =>
    powers.filter(({ power }) => power < 0).map(({ gene }) => genes[gene].name),
  );
}
