import { loadExperiment } from "@flockwork/lab";
import { serveQueue } from "@flockwork/lab/queue";
import { interruption } from "../interrupt.ts";
import { threadsFrom, type WorkerFlags } from "../workers.ts";

export default async function worker(flags: WorkerFlags & { redis: string }): Promise<void> {
  const threads = threadsFrom(flags);
  const signal = interruption();
  try {
    // A worker whose threads cannot start would take other machines' jobs only to fail them.
    await threads.playWhole({ scenario: loadExperiment(), fixtures: [] });
    await serveQueue(flags.redis, threads, signal, console.error);
  } finally {
    await threads.close();
  }
}
