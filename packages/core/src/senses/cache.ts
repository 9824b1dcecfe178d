// Compiling a formula costs more than a match, so the programs that are made from definitions are kept.

import type { Definitions } from "../scenario/scenario.ts";

const MOST_CACHED = 200;
const byText = new Map<string, Map<string, unknown>>();
const byObject = new WeakMap<object, Map<string, unknown>>();

/** Caches what `make` makes from some definitions, under a `key` that names it. */
export function cached<T>({ forces }: Definitions, key: string, make: () => T): T {
  let cache = byObject.get(forces);
  if (!cache) {
    const text = JSON.stringify(forces);
    if (byText.size >= MOST_CACHED) byText.clear();
    cache = byText.get(text) ?? new Map();
    byText.set(text, cache);
    byObject.set(forces, cache);
  }
  if (!cache.has(key)) {
    if (cache.size >= MOST_CACHED) cache.clear();
    cache.set(key, make());
  }
  return cache.get(key) as T;
}
