import { below } from "@flockwork/core";
import type { Selection } from "./selection.ts";

const ENTRANTS = 3;

/** Each pick is the best of three drawn with replacement, so only the order of fitness matters. */
export const tournament: Selection = (weights, count, random) =>
  Array.from({ length: count }, () =>
    Array.from({ length: ENTRANTS }, () => below(random, weights.length)).reduce((best, next) =>
      weights[next] > weights[best] ? next : best,
    ),
  );
