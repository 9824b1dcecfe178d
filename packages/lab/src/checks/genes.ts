import {
  type Chromosome,
  divisorsOf,
  forces,
  type Gene,
  type Genes,
  isPlayable,
} from "@flockwork/core";
import type { Path, Problem } from "../input/source.ts";
import { nearMiss, quoted, suggest } from "../errors/suggest.ts";
import { rule } from "./problem.ts";

/** Below this a divisor squared could overflow a force, and a run file could not hold a log scale. */
export const SMALLEST_ALLELE = 1e-12;

/** What to say of a name that is none of `known`. */
export function geneHint(name: string, { genes }: Chromosome, known: string[]): string {
  const [force, part] = name.split(".");
  const own = [...new Set(genes.flatMap((gene) => gene.force ?? []))];
  if (!own.includes(force) && forces.some((builtIn) => builtIn.name === force))
    return `This flock has no force "${force}"; it has ${own.join(", ") || "none"}.`;
  const parts = known.flatMap((gene) => (gene.startsWith(`${force}.`) ? gene.split(".")[1] : []));
  if (own.includes(force) && part && !nearMiss(part, parts))
    return `The force has ${parts.join(", ")}. If ${quoted(part)} is a cue, use an experiment that gives it to this flock.`;
  return known.length > 0 ? suggest(name, known) : "This flock has none.";
}

function playableText({ key, playable: [least, most] }: Gene): string {
  return key
    ? `a number from ${least} to ${most}, as in its range`
    : "a number from 0, unless its range goes below that";
}

/** Finds genes that the flock does not have, and alleles that it could not fly with. */
export function checkGenes(genes: Genes, chromosome: Chromosome, path: Path): Problem[] {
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
      ? rule(allele >= SMALLEST_ALLELE, at, allele, `${SMALLEST_ALLELE} or more, as it divides`)
      : rule(isPlayable(gene, allele), at, allele, playableText(gene));
  });
}
