import type { Random } from "@flockwork/core";
import { bisectRight } from "d3-array";
import type { SearchConfig } from "../experiment.ts";

/** Picks `count` parents by their weights, which are never negative and never all zero. */
export type Selection = (weights: readonly number[], count: number, random: Random) => number[];

/** Turns fitness into selection weights. If every weight would be zero, the genomes get equal weights instead. */
export function weightsOf(fitness: readonly number[], mode: SearchConfig["weights"]): number[] {
  const worst = Math.min(...fitness.filter(Number.isFinite));
  // A weight cannot be negative, so if any fitness is, even the mode `raw` measures from the worst.
  const floor = mode === "raw" && worst >= 0 ? 0 : worst;
  const weights = fitness.map((value) => (Number.isFinite(value) ? value - floor : 0));
  if (weights.some((weight) => weight > 0)) return weights;
  return fitness.map((value) => (value === worst || !Number.isFinite(worst) ? 1 : 0));
}

/**
 * A roulette wheel with a slice for each weight. The function returned gives the slice at a position from 0 up to 1.
 */
export function wheel(weights: readonly number[]): (position: number) => number {
  let total = 0;
  const edges = weights.map((weight) => {
    total += weight;
    return total;
  });
  const last = weights.findLastIndex((weight) => weight > 0);
  return (position) => bisectRight(edges, position * total, 0, last);
}
