import { between, exp, log } from "@flockwork/core";
import type { Crossover } from "./crossover.ts";

/** How far beyond its parents a child may lie, as a share of the gap between them. */
const ALPHA = 0.5;

/** BLX-α on the log scale. The children lie mirrored about their parents' geometric mean. */
export const blend: Crossover = (mother, father, random) => {
  const factors = mother.map((allele, i) =>
    exp(between(random, -ALPHA, 1 + ALPHA) * log(father[i] / allele)),
  );
  return [
    factors.map((factor, i) => mother[i] * factor),
    factors.map((factor, i) => father[i] / factor),
  ];
};
