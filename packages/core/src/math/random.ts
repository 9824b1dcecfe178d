/// <reference path="./alea.d.ts" />
import alea from "seedrandom/lib/alea.js";
import { log } from "./portable-math.ts";

/** Draws uniformly from [0, 1). */
export type Random = () => number;

/** A random number generator for one purpose. The same arguments give the same numbers, so no state is ever saved. */
export function stream(seed: number, purpose: string, ...indices: number[]): Random {
  return alea([seed, purpose, ...indices].join("/"));
}

/** A whole number from 0 up to, but not including, `count`. */
export function below(random: Random, count: number): number {
  return Math.floor(random() * count);
}

export function between(random: Random, low: number, high: number): number {
  return low + random() * (high - low);
}

/** A standard normal deviate, by Marsaglia's polar method. */
export function normal(random: Random): number {
  for (;;) {
    const u = between(random, -1, 1);
    const v = between(random, -1, 1);
    const s = u * u + v * v;
    if (s > 0 && s < 1) return u * Math.sqrt((-2 * log(s)) / s);
  }
}

export function shuffled<T>(random: Random, items: readonly T[]): T[] {
  const result = [...items];
  for (let i = result.length - 1; i > 0; i--) {
    const j = below(random, i + 1);
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result;
}
