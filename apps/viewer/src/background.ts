// Matches that a page plays for itself, on a few Web Workers. Results are remembered, so that coming back is free.

import { type MatchResult, packedTracks } from "@flockwork/core";
import type { Batch, Evaluator } from "@flockwork/ga";
import { useState } from "preact/hooks";
import { type Loaded, useLoaded } from "./api.ts";
import MatchWorker from "./matches.worker.ts?worker&inline";

const MOST = { workers: Math.min(4, navigator.hardwareConcurrency || 1), remembered: 10_000 };

const idle: Worker[] = [];
const waiting: (() => void)[] = [];
const remembered = new Map<string, MatchResult>();
/** The digest of the tracks that each worker was last given. */
const sent = new WeakMap<Worker, string>();
let busy = 0;

/** Plays a batch of one match as soon as a worker is free. */
async function playOne(batch: Batch, signal: AbortSignal): Promise<MatchResult> {
  if (busy < MOST.workers) busy++;
  else await new Promise<void>((resume) => waiting.push(resume));
  const listening = new AbortController();
  try {
    signal.throwIfAborted();
    const worker = idle.pop() ?? new MatchWorker();
    const result = await new Promise<MatchResult>((resolve, reject) => {
      signal.addEventListener("abort", () => reject(signal.reason), { signal: listening.signal });
      worker.onerror = ({ message }) =>
        reject(new Error(message ?? "The browser could not start a worker."));
      worker.onmessage = ({ data }: MessageEvent<MatchResult>) => resolve(data);
      const digest = batch.scenario.tracks?.data?.digest;
      const lacks = digest !== undefined && sent.get(worker) !== digest;
      if (lacks) sent.set(worker, digest);
      worker.postMessage(lacks ? { ...batch, tracks: packedTracks(digest) } : batch);
    }).catch((error) => {
      worker.terminate();
      throw error;
    });
    idle.push(worker);
    return result;
  } finally {
    listening.abort();
    const next = waiting.shift();
    if (next) next();
    else busy--;
  }
}

export interface Playing<T> extends Loaded<T> {
  /** Matches so far, of those that have been asked for. */
  done: number;
  total: number;
}

/** Runs `work` whenever `key` changes. `fresh` hides the last key's data meanwhile. */
export function usePlayed<T>(
  key: string,
  work: (evaluator: Evaluator) => Promise<T>,
  fresh = true,
): Playing<T> {
  const [progress, setProgress] = useState({ done: 0, total: 1 });
  const { data, error } = useLoaded(key, async (signal) => {
    let [done, total, told] = [0, 0, 0];
    setProgress({ done, total: 1 });
    const play: Evaluator["play"] = ({ fixtures, ...rest }) => {
      const world = JSON.stringify(rest);
      total += fixtures.length;
      return Promise.all(
        fixtures.map(async (fixture) => {
          const name = JSON.stringify(fixture) + world;
          const result =
            remembered.get(name) ?? (await playOne({ ...rest, fixtures: [fixture] }, signal));
          if (remembered.size >= MOST.remembered) remembered.clear();
          remembered.set(name, result);
          done++;
          if (performance.now() - told > 300) {
            told = performance.now();
            setProgress({ done, total });
          }
          return result;
        }),
      );
    };
    return { key, value: await work({ play }) };
  });
  return { data: fresh && data?.key !== key ? undefined : data?.value, error, ...progress };
}
