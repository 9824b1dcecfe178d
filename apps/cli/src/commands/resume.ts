import { resumeRun } from "@flockwork/lab";
import { type AttendFlags, attendRun } from "../attend-run.ts";
import { type LimitFlags, limitsFrom } from "../flags.ts";

export default async function resume(
  path: string,
  flags: LimitFlags & AttendFlags & { newFitness?: boolean },
): Promise<void> {
  const limits = limitsFrom(flags);
  await attendRun(path, flags, (options) =>
    resumeRun(path, { ...options, ...limits, newFitness: flags.newFitness }),
  );
}
