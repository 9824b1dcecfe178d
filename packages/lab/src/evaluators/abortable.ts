import type { Evaluator } from "@flockwork/ga";

/** An evaluator whose batches reject the moment a signal fires, however long their matches are. */
export function abortable(evaluator: Evaluator, signal?: AbortSignal): Evaluator {
  if (!signal) return evaluator;
  return {
    play: (batch, urgent) =>
      new Promise((resolve, reject) => {
        signal.throwIfAborted();
        const abort = (): void => reject(signal.reason);
        signal.addEventListener("abort", abort, { once: true });
        evaluator
          .play(batch, urgent)
          .then(resolve, reject)
          .finally(() => signal.removeEventListener("abort", abort));
      }),
  };
}
