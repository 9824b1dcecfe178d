// The pool of Web Workers that a page plays its matches on.

import { type MatchResult, packedTracks, stepsOf } from "@flockwork/core";
import type { Batch, Evaluator } from "@flockwork/ga";
import { boidsIn } from "../flocks/sizes.ts";
import MatchWorker from "./matches.worker.ts?worker&inline";

const WORKERS = Math.min(8, navigator.hardwareConcurrency || 1);
/** A batch is sent to the workers in pieces of up to about this many boid-steps, or some hundredths of a second. */
const PIECE = 400_000;

const idle: Worker[] = [];
const waiting: (() => void)[] = [];
/** The digest of the tracks that each worker was last given. */
const sent = new WeakMap<Worker, string>();
let busy = 0;

/** Plays a piece as soon as a worker is free. */
async function playPiece(
  batch: Batch,
  urgent: boolean,
  signal: AbortSignal,
): Promise<MatchResult[]> {
  if (busy < WORKERS) busy++;
  else await new Promise<void>((resume) => waiting[urgent ? "unshift" : "push"](resume));
  const listening = new AbortController();
  try {
    signal.throwIfAborted();
    const worker = idle.pop() ?? new MatchWorker();
    const results = await new Promise<MatchResult[]>((resolve, reject) => {
      signal.addEventListener("abort", () => reject(signal.reason), { signal: listening.signal });
      worker.onerror = ({ message }) =>
        reject(new Error(message ?? "The browser could not start a worker."));
      worker.onmessage = ({ data }: MessageEvent<MatchResult[]>) => resolve(data);
      const digest = batch.scenario.tracks?.data?.digest;
      const lacks = digest !== undefined && sent.get(worker) !== digest;
      if (lacks) sent.set(worker, digest);
      worker.postMessage(lacks ? { ...batch, tracks: packedTracks(digest) } : batch);
    }).catch((error) => {
      worker.terminate();
      throw error;
    });
    idle.push(worker);
    return results;
  } finally {
    listening.abort();
    const next = waiting.shift();
    if (next) next();
    else busy--;
  }
}

/** Cuts a batch into pieces that are large enough to be worth a message, but small enough to keep all workers busy. */
export function piecesOf(batch: Batch): Batch[] {
  const { scenario, fixtures } = batch;
  const cost = stepsOf(scenario.world) * (boidsIn(scenario) + 20);
  const size = Math.ceil(Math.min(PIECE / cost, fixtures.length / WORKERS, 32));
  return Array.from({ length: Math.ceil(fixtures.length / size) || 0 }, (_, i) => ({
    ...batch,
    fixtures: fixtures.slice(i * size, (i + 1) * size),
  }));
}

/** An evaluator that plays on the pool. When `signal` is aborted, every unfinished batch is rejected. */
export function workersUntil(signal: AbortSignal): Evaluator {
  return {
    async play(batch, urgent = false) {
      return (
        await Promise.all(piecesOf(batch).map((piece) => playPiece(piece, urgent, signal)))
      ).flat();
    },
  };
}
