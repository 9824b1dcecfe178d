import type { Random } from "@flockwork/core";
import type { SearchConfig } from "../experiment.ts";

/** Picks `count` parents by their weights, which are never negative and never all zero. */
export type Selection = (weights: readonly number[], count: number, random: Random) => number[];

/** Selection weights from fitness. Where fitness prefers nobody, all weigh the same. */
export function weightsOf(fitness: readonly number[], mode: SearchConfig["weights"]): number[] {
  const worst = Math.min(...fitness.filter(Number.isFinite));
  // A negative raw fitness cannot be a weight, so the worst becomes the floor then too.
  const floor = mode === "raw" && worst >= 0 ? 0 : worst;
  const weights = fitness.map((value) => (Number.isFinite(value) ? value - floor : 0));
  if (weights.some((weight) => weight > 0)) return weights;
  return fitness.map((value) => (value === worst || !Number.isFinite(worst) ? 1 : 0));
}

/** A wheel with a slice for each weight: gives the slice at a position from 0 up to 1. */
export function wheel(weights: readonly number[]): (position: number) => number {
  let total = 0;
  const edges = weights.map((weight) => {
    total += weight;
    return total;
  });
  const last = weights.findLastIndex((weight) => weight > 0);
  return (position) => {
    const slice = edges.findIndex((edge) => position * total < edge);
    return slice < 0 ? last : slice;
  };
}
