import { between, exp, log } from "@flockwork/core";
import type { Crossover } from "./crossover.ts";

/** How far beyond its parents a child may lie, as a share of the gap between them. */
const ALPHA = 0.5;

/** BLX-α on each gene's scale. The children lie mirrored about the middle between their parents. */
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
