import type { Evaluator } from "@flockwork/ga";
import { LIMITS, type OwnedEvaluator, ThreadEvaluator, withWarnings } from "@flockwork/lab";
import { heartbeat, note, warn } from "./display/progress.ts";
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

/** Lends out the evaluator that the flags ask for, and its count of the steps played. */
export async function withEvaluator<T>(
  flags: WorkerFlags,
  use: (evaluator: Evaluator, steps: () => number) => Promise<T>,
): Promise<T> {
  const evaluator = await evaluatorFrom(flags);
  const steps = (): number => evaluator.steps ?? 0;
  const stopHeartbeat = evaluator.steps === undefined ? undefined : heartbeat(steps);
  try {
    return await use(withWarnings(evaluator, warn), steps);
  } finally {
    stopHeartbeat?.();
    await evaluator.close();
  }
}
