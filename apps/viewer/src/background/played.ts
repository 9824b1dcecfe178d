// Work that a page does for itself by playing matches.

import type { MatchResult } from "@flockwork/core";
import type { Evaluator } from "@flockwork/ga";
import { useState } from "preact/hooks";
import { type Loaded, useLoaded } from "../api.ts";
import { keep, keysOf, recall } from "./kept-results.ts";
import { piecesOf, workersUntil } from "./workers.ts";

/** In milliseconds. */
const PROGRESS_EVERY = 300;

export interface Playing<T> extends Loaded<T> {
  /** Matches so far, of those that have been asked for. */
  done: number;
  total: number;
  /** `data` is an early estimate, and the work goes on. */
  early: boolean;
}

/** Plays only the matches whose results have not been kept, and counts them all. */
function keeping(signal: AbortSignal, count: (done: number, asked: number) => void): Evaluator {
  const workers = workersUntil(signal);
  return {
    async play(batch) {
      const keys = keysOf(batch);
      const results = await recall(keys);
      const missing = [...keys.keys()].filter((i) => !results[i]);
      count(keys.length - missing.length, keys.length);
      const pieces = piecesOf({ ...batch, fixtures: missing.map((i) => batch.fixtures[i]) });
      await Promise.all(
        pieces.map(async (piece) => {
          const places = missing.splice(0, piece.fixtures.length);
          const played = await workers.play(piece);
          for (const [i, place] of places.entries()) results[place] = played[i];
          keep(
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

/** Runs `work` whenever `key` changes. It may `show` early estimates on its way. `fresh` hides the last key's data meanwhile. */
export function usePlayed<T>(
  key: string,
  work: (evaluator: Evaluator, show: (estimate: T) => void) => Promise<T>,
  fresh = true,
): Playing<T> {
  const [progress, setProgress] = useState({ done: 0, total: 1 });
  const [estimate, setEstimate] = useState<{ key: string; value: T }>();
  const { data, error } = useLoaded(key, async (signal) => {
    let [done, total, told] = [0, 0, 0];
    setProgress({ done, total: 1 });
    const evaluator = keeping(signal, (more, asked) => {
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

/** The first estimate has so many matches, and each next one so many times more. */
const ESTIMATES = { first: 8, growth: 3 };

/** Works something out from more and more test matches. Each round begins with the seeds of the last, so none is played twice. */
export async function tightening<T>(
  matches: number,
  show: (estimate: T) => void,
  work: (matches: number) => Promise<T>,
): Promise<T> {
  for (let some = ESTIMATES.first; 2 * some <= matches; some *= ESTIMATES.growth)
    show(await work(some));
  return work(matches);
}
