import { serveQueue } from "@flockwork/lab/queue";
import { interruption } from "../interrupt.ts";
import { threadsFrom, type WorkerFlags } from "../workers.ts";

export default async function worker(flags: WorkerFlags & { redis: string }): Promise<void> {
  const threads = threadsFrom(flags);
  await serveQueue(flags.redis, threads, interruption(), console.error).finally(() =>
    threads.close(),
  );
}
