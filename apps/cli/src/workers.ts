import type { Evaluator } from "@flockwork/ga";
import { LIMITS, type OwnedEvaluator, ThreadEvaluator } from "@flockwork/lab";
import { note } from "./display/progress.ts";
import { ifGiven, wholeNumber } from "./flags.ts";

export interface WorkerFlags {
  workers?: string;
  redis?: string;
}

export function threadsFrom({ workers }: WorkerFlags): ThreadEvaluator {
  return new ThreadEvaluator(
    ifGiven(workers, (text) => wholeNumber("--workers", text, 1, LIMITS.workers)),
  );
}

async function evaluatorFrom(flags: WorkerFlags): Promise<OwnedEvaluator> {
  if (flags.redis === undefined) return threadsFrom(flags);
  const { QueueEvaluator } = await import("@flockwork/lab/queue");
  return new QueueEvaluator(flags.redis, note);
}

/** Lends out the evaluator that the flags ask for. */
export async function withEvaluator<T>(
  flags: WorkerFlags,
  use: (evaluator: Evaluator) => Promise<T>,
): Promise<T> {
  const evaluator = await evaluatorFrom(flags);
  try {
    return await use(evaluator);
  } finally {
    await evaluator.close();
  }
}
