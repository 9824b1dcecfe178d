import {
  type Chromosome,
  divisorsOf,
  forces,
  type Gene,
  type Genes,
  isPlayable,
} from "@flockwork/core";
import { nearMiss, quoted, suggest } from "../errors/suggest.ts";
import type { KeyPath, Problem } from "../input/source.ts";
import { problemUnless } from "./problem.ts";

/**
 * The square of a smaller divisor could overflow a force, and a run file could not store a smaller allele of a log
 * scale.
 */
export const SMALLEST_ALLELE = 1e-12;

/** The hint for a gene name that is not in `known`. */
export function geneHint(name: string, { genes }: Chromosome, known: string[]): string {
  const [force, part] = name.split(".");
  const own = [...new Set(genes.flatMap((gene) => gene.force ?? []))];
  if (!own.includes(force) && forces.some((builtIn) => builtIn.name === force))
    return `This flock has no force "${force}"; it has ${own.join(", ") || "none"}.`;
  const parts = known.flatMap((gene) => (gene.startsWith(`${force}.`) ? gene.split(".")[1] : []));
  if (own.includes(force) && part && !nearMiss(part, parts))
    return `The force has ${parts.join(", ")}. If ${quoted(part)} is a cue, use an experiment that gives it to this flock.`;
  return known.length > 0 ? suggest(name, known) : "This flock has no genes.";
}

function playableText({ key, playable: [least, most] }: Gene): string {
  return key
    ? `a number from ${least} to ${most}, as in its range`
    : "0 or more, unless its range goes below that";
}

/** Finds genes that the flock does not have, and alleles that are out of bounds. */
export function checkGenes(genes: Genes, chromosome: Chromosome, path: KeyPath): Problem[] {
  const divisors = divisorsOf(chromosome);
  return Object.entries(genes).flatMap(([name, allele]): Problem[] => {
    const at = [...path, name];
    const gene = chromosome.genes.find((known) => known.name === name);
    if (!gene)
      return [
        {
          path: at,
          message: `unknown gene. ${geneHint(
            name,
            chromosome,
            chromosome.genes.map((known) => known.name),
          )}`,
        },
      ];
    return divisors.includes(name)
      ? problemUnless(
          allele >= SMALLEST_ALLELE,
          at,
          allele,
          `${SMALLEST_ALLELE} or more, since the force divides by this gene`,
        )
      : problemUnless(isPlayable(gene, allele), at, allele, playableText(gene));
  });
}
