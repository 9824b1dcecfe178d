import type { Evaluator } from "@flockwork/ga";
import { LIMITS, ThreadEvaluator } from "@flockwork/lab";
import { ifGiven, wholeNumber } from "./flags.ts";

export interface WorkerFlags {
  workers?: string;
}

/** Lends out the evaluator that the flags ask for. */
export async function withEvaluator<T>(
  flags: WorkerFlags,
  use: (evaluator: Evaluator) => Promise<T>,
): Promise<T> {
  const workers = ifGiven(flags.workers, (text) =>
    wholeNumber("--workers", text, 1, LIMITS.workers),
  );
  const evaluator = new ThreadEvaluator(workers);
  try {
    return await use(evaluator);
  } finally {
    await evaluator.close();
  }
}
