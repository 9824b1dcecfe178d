// What a worker thread runs. The build makes dist/worker.js of it.

import { workerData } from "node:worker_threads";
import type { MatchResult } from "@flockwork/core";
import { type Batch, playBatch } from "@flockwork/ga";

/** The pool's count of steps played, which all its threads add to. Null outside a pool. */
const played: BigInt64Array | null = workerData;

export default function play(batch: Batch): MatchResult[] {
  return playBatch(batch, (steps) => played && Atomics.add(played, 0, BigInt(steps)));
}

export interface Timed {
  results: MatchResult[];
  threadMs: number;
}

export function timed(batch: Batch): Timed {
  const started = performance.now();
  return { results: play(batch), threadMs: performance.now() - started };
}
