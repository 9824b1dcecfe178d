import { below } from "@flockwork/core";
import type { Crossover } from "./crossover.ts";

/** The parents swap tails at a cut between two genes. */
export const singlePoint: Crossover = (mother, father, random) => {
  const cut = 1 + below(random, mother.length - 1);
  return [
    [...mother.slice(0, cut), ...father.slice(cut)],
    [...father.slice(0, cut), ...mother.slice(cut)],
  ];
};
