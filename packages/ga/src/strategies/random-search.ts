import { randomGeneration, type Strategy } from "./strategy.ts";

/** Fresh random genomes every generation: the baseline that a search has to beat. */
export const randomSearch: Strategy<{ first: boolean }> = {
  init: () => ({ first: true }),
  ask: ({ first }, context, random) => randomGeneration(context, random, first),
  tell: () => ({ first: false }),
};
