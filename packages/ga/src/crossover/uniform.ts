import type { Crossover } from "./crossover.ts";

/** The parents swap each gene with a chance of one half. */
export const uniform: Crossover = (mother, father, random) => {
  const swaps = mother.map(() => random() < 0.5);
  return [
    swaps.map((swap, i) => (swap ? father : mother)[i]),
    swaps.map((swap, i) => (swap ? mother : father)[i]),
  ];
};
