import { chromosomeOf, divisorsOf, type FlockConfig, forces, type Genes } from "@flockwork/core";
import type { Path, Problem } from "../input/document.ts";
import { suggest } from "../input/suggest.ts";

/** Below this a divisor squared could overflow a force. */
const SMALLEST = 1e-12;

/** Finds genes that the flock does not have, and divisors that are zero. */
export function checkGenes(
  genes: Genes,
  flock: Pick<FlockConfig, "forces" | "genes">,
  path: Path,
): Problem[] {
  const chromosome = chromosomeOf(flock);
  const names = chromosome.genes.map((gene) => gene.name);
  const divisors = divisorsOf(chromosome);
  return Object.entries(genes).flatMap(([name, allele]): Problem[] => {
    const at = [...path, name];
    if (divisors.includes(name) && allele < SMALLEST) {
      return [
        { path: at, message: `found ${allele}; allowed: ${SMALLEST} or more, as it divides.` },
      ];
    }
    if (names.includes(name)) return [];
    const [force] = name.split(".");
    const elsewhere = !flock.forces.includes(force) && forces.some((known) => known.name === force);
    const hint = elsewhere
      ? `This flock has no force "${force}"; it has ${flock.forces.join(", ") || "none"}.`
      : suggest(name, names);
    return [{ path: at, message: `unknown gene. ${hint}` }];
  });
}
