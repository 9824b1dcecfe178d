import { newcomers, type Strategy } from "./strategy.ts";

/** Fresh random genomes every generation: the baseline that a search has to beat. */
export const randomSearch: Strategy<{ first: boolean }> = {
  init: () => ({ first: true }),
  ask: ({ first }, setting, random) => newcomers(setting, random, first),
  tell: () => ({ first: false }),
};
