import type { Evaluator } from "@flockwork/ga";
import { LIMITS, type OwnedEvaluator, ThreadEvaluator, withWarnings } from "@flockwork/lab";
import { current } from "./current-command.ts";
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

let kept: ThreadEvaluator | undefined;

/** An evaluator that plays on this machine's threads. The caller has to close it. */
export function localEvaluator(flags: WorkerFlags): OwnedEvaluator {
  if (!current.keepThreads || flags.workers !== undefined) return threadsFrom(flags);
  const threads = kept ?? new ThreadEvaluator();
  kept = threads;
  return { play: (batch, urgent) => threads.play(batch, urgent), close: async () => {} };
}

async function evaluatorFrom(flags: WorkerFlags): Promise<OwnedEvaluator> {
  if (flags.redis === undefined) return localEvaluator(flags);
  const { QueueEvaluator } = await import("@flockwork/lab/queue");
  return new QueueEvaluator(flags.redis, note);
}

/** Calls `use` with the evaluator that the flags ask for and its count of the steps played, and closes the evaluator afterwards. */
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
