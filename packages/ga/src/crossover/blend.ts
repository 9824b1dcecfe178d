import { between, exp, log } from "@flockwork/core";
import type { Crossover } from "./crossover.ts";

/** How far beyond its parents a child may lie, as a share of the gap between them. */
const ALPHA = 0.5;

/**
 * Blend crossover (BLX-α), on each gene's own scale. The two children mirror each other about their parents'
 * midpoint.
 */
export const blend: Crossover = (mother, father, random, genes) => {
  const pairs = mother.map((allele, i) => {
    const share = between(random, -ALPHA, 1 + ALPHA);
    if (genes[i].linear)
      return [allele + share * (father[i] - allele), father[i] - share * (father[i] - allele)];
    const factor = exp(share * log(father[i] / allele));
    return [allele * factor, father[i] / factor];
  });
  return [pairs.map(([first]) => first), pairs.map(([, second]) => second)];
};
