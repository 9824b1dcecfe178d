import { InputError, resumeRun } from "@flockwork/lab";
import { command } from "../display/print.ts";
import { type LimitFlags, limitsFrom } from "../flags.ts";
import { type RunFlags, superviseRun } from "../supervise-run.ts";

export default async function resume(
  path: string,
  flags: LimitFlags & RunFlags & { newFitness?: boolean; set?: string[]; from?: string[] },
): Promise<void> {
  if (flags.set || flags.from) {
    const anew = command(
      "evolve",
      "--from",
      flags.from?.[0] ?? path,
      ...(flags.set ?? []).flatMap((text) => ["--set", text]),
    );
    throw new InputError(
      `A run keeps its settings, so that it can be replayed. To go on with others, start a new run from its champion: ${anew}`,
    );
  }
  const limits = limitsFrom(flags);
  await superviseRun(path, flags, (options) =>
    resumeRun(path, { ...options, ...limits, newFitness: flags.newFitness }),
  );
}
