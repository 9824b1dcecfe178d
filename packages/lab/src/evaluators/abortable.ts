import { setMaxListeners } from "node:events";
import type { Evaluator } from "@flockwork/ga";

/** Rejects the moment a signal fires, however long the work would take. */
export function untilAborted<T>(work: Promise<T>, signal?: AbortSignal): Promise<T> {
  if (!signal) return work;
  // Every batch and score that is under way listens to it.
  setMaxListeners(0, signal);
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort, { once: true });
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}

export function abortable(evaluator: Evaluator, signal?: AbortSignal): Evaluator {
  return {
    async play(batch, urgent) {
      signal?.throwIfAborted();
      return untilAborted(evaluator.play(batch, urgent), signal);
    },
  };
}
