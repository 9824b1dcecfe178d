// Some results are not stored in a run, so the page works them out by playing matches. This is the hook for that.

import type { MatchResult } from "@flockwork/core";
import type { Evaluator } from "@flockwork/ga";
import { useState } from "preact/hooks";
import { type Loaded, useLoaded } from "../data/loaded.ts";
import { piecesOf, workersUntil } from "./pool.ts";
import { keysOf, readCached, writeCached } from "./result-cache.ts";

/** The shortest time between two updates of a progress bar, in milliseconds. */
const PROGRESS_EVERY = 300;

export interface Played<T> extends Loaded<T> {
  /** How many matches have been played, out of the `total` that have been asked for so far. */
  done: number;
  total: number;
  /** True while `data` is an early estimate and more matches are still being played. */
  early: boolean;
}

/**
 * An evaluator that plays only the matches that are not in the cache. It reports progress to `count`, in which a cached
 * match counts as done.
 */
function cachingEvaluator(
  signal: AbortSignal,
  count: (done: number, asked: number) => void,
): Evaluator {
  const workers = workersUntil(signal);
  return {
    async play(batch) {
      const keys = keysOf(batch);
      const results = await readCached(keys);
      const missing = [...keys.keys()].filter((i) => !results[i]);
      count(keys.length - missing.length, keys.length);
      const pieces = piecesOf({ ...batch, fixtures: missing.map((i) => batch.fixtures[i]) });
      await Promise.all(
        pieces.map(async (piece) => {
          const places = missing.splice(0, piece.fixtures.length);
          const played = await workers.play(piece);
          for (const [i, place] of places.entries()) results[place] = played[i];
          writeCached(
            places.map((place) => keys[place]),
            played,
          );
          count(played.length, 0);
        }),
      );
      return results as MatchResult[];
    },
  };
}

/**
 * Runs `work` whenever `key` changes. Before it finishes, `work` may call `show` with early estimates. Meanwhile the
 * previous key's data is hidden, unless `fresh` is false.
 */
export function usePlayed<T>(
  key: string,
  work: (evaluator: Evaluator, show: (estimate: T) => void) => Promise<T>,
  fresh = true,
): Played<T> {
  const [progress, setProgress] = useState({ done: 0, total: 1 });
  const [estimate, setEstimate] = useState<{ key: string; value: T }>();
  const { data, error } = useLoaded(key, async (signal) => {
    let [done, total, told] = [0, 0, 0];
    setProgress({ done, total: 1 });
    const evaluator = cachingEvaluator(signal, (more, asked) => {
      [done, total] = [done + more, total + asked];
      if (performance.now() - told < PROGRESS_EVERY || signal.aborted) return;
      told = performance.now();
      setProgress({ done, total });
    });
    return {
      key,
      value: await work(evaluator, (value) => signal.aborted || setEstimate({ key, value })),
    };
  });
  const stale = data?.key !== key && (fresh || data?.value === undefined);
  const early = stale && !error && estimate?.key === key;
  return {
    data: early ? estimate.value : stale ? undefined : data?.value,
    error,
    early,
    ...progress,
  };
}

/** The first estimate uses `first` matches, and each later one uses `growth` times as many as the one before. */
const ESTIMATES = { first: 8, growth: 3 };

/**
 * Runs `work` on growing numbers of matches, shows each result as an early estimate, and returns the result for all
 * `matches`. Each round's seeds include those of the round before, whose results are cached, so no match is played
 * twice.
 */
export async function withEarlyEstimates<T>(
  matches: number,
  show: (estimate: T) => void,
  work: (matches: number) => Promise<T>,
): Promise<T> {
  for (let some = ESTIMATES.first; 2 * some <= matches; some *= ESTIMATES.growth)
    show(await work(some));
  return work(matches);
}
