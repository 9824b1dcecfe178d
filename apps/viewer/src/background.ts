import type { MatchResult } from "@flockwork/core";
import type { Evaluator } from "@flockwork/ga";
import MatchWorker from "./matches.worker.ts?worker&inline";

/** Plays in a Web Worker until the signal fires, and tells `progress` the results so far. */
export function backgroundEvaluator(
  signal: AbortSignal,
  progress: (results: MatchResult[]) => void,
): Evaluator {
  return {
    play(batch) {
      const worker = new MatchWorker();
      const results: MatchResult[] = [];
      return new Promise<MatchResult[]>((resolve, reject) => {
        signal.addEventListener("abort", () => reject(signal.reason));
        worker.onerror = ({ message }) =>
          reject(new Error(message ?? "The browser could not start a worker."));
        worker.onmessage = ({ data }: MessageEvent<MatchResult>) => {
          results.push(data);
          progress(results);
          if (results.length === batch.fixtures.length) resolve(results);
        };
        worker.postMessage(batch);
      }).finally(() => worker.terminate());
    },
  };
}
