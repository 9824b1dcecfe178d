import { type Selection, wheel } from "./selection.ts";

/** Roulette-wheel selection: each pick is an independent draw, with chances in proportion to the weights. */
export const roulette: Selection = (weights, count, random) => {
  const sliceAt = wheel(weights);
  return Array.from({ length: count }, () => sliceAt(random()));
};
