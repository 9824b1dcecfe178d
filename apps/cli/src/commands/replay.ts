import { InputError, withRun } from "@flockwork/lab";
import type { ServeFlags } from "../dashboard/serve.ts";
import { ifGiven } from "../flags.ts";
import { type VerifyFlags, verify } from "../verify.ts";

export default async function replay(
  path: string,
  flags: VerifyFlags & ServeFlags & { verify?: boolean },
): Promise<void> {
  if (flags.verify) return verify(path, flags);
  if (flags.all || flags.json) throw new InputError("--all and --json go with --verify.");
  const generation = withRun(path, (run) =>
    ifGiven(flags.generation, (text) => run.checkGeneration(text)),
  );
  const { serveDashboard } = await import("../dashboard/serve.ts");
  await serveDashboard(
    [path],
    flags,
    generation === undefined ? "/replay" : `/replay?g=${generation}`,
  );
}
