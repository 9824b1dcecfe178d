import { shuffled } from "@flockwork/core";
import { type Selection, wheel } from "./selection.ts";

/** Stochastic universal sampling: one spin, with evenly spaced pointers. */
export const sus: Selection = (weights, count, random) => {
  const sliceAt = wheel(weights);
  const spin = random();
  const picks = Array.from({ length: count }, (_, pointer) => sliceAt((pointer + spin) / count));
  // In wheel order, a genome would mostly be paired with itself.
  return shuffled(random, picks);
};
