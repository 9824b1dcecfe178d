import { resumeRun } from "@flockwork/lab";
import { attendRun } from "../attend-run.ts";
import { type JsonFlag, type LimitFlags, limitsFrom } from "../flags.ts";
import type { WorkerFlags } from "../workers.ts";

export default async function resume(
  path: string,
  flags: LimitFlags & WorkerFlags & JsonFlag,
): Promise<void> {
  const limits = limitsFrom(flags);
  await attendRun(path, flags, (options) => resumeRun(path, { ...options, ...limits }));
}
