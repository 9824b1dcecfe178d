import { type Selection, wheel } from "./selection.ts";

/** One spin of the wheel for each pick. */
export const roulette: Selection = (weights, count, random) => {
  const sliceAt = wheel(weights);
  return Array.from({ length: count }, () => sliceAt(random()));
};
