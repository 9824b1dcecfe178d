import { count } from "@flockwork/analysis";
import { ENGINE_VERSION } from "@flockwork/core";
import { InputError, RunReader, type Verification, verifyRun } from "@flockwork/lab";
import { print } from "./display/print.ts";
import { EXIT } from "./exit-codes.ts";
import type { JsonFlag } from "./flags.ts";
import { type WorkerFlags, withEvaluator } from "./workers.ts";

export type VerifyFlags = WorkerFlags & JsonFlag & { generation?: string; all?: boolean };

/** The generations to check, with null for the test, and the same in words. */
function scopeOf(run: RunReader, flags: VerifyFlags): [(number | null)[], string] {
  if (flags.generation !== undefined) {
    const generation = run.checkGeneration(flags.generation);
    return [[generation], `generation ${generation}`];
  }
  if (run.length === 0) throw new InputError(`${run.path} has no finished generation to check.`);
  const generations = flags.all
    ? Array.from({ length: run.length }, (_, i) => i)
    : [run.length - 1];
  const words = flags.all ? "every generation" : `generation ${run.length - 1}`;
  return run.test ? [[...generations, null], `${words} and the test`] : [generations, words];
}

function describe({ matches, mismatches }: Verification, scope: string, engine: number): string[] {
  const all = `${count(matches, "match", "matches")} of ${scope}`;
  if (mismatches.length === 0) return [`Verified: all ${all} end in their stored hashes.`];
  const lines = mismatches
    .slice(0, 5)
    .map(
      ({ generation, seed, stored, replayed }) =>
        `  ${generation === null ? "test" : `generation ${generation}`}, seed ${seed}: stored ${stored}, replayed ${replayed}`,
    );
  const cause =
    engine === ENGINE_VERSION
      ? "The engine's version is the same, so the file has probably been changed."
      : `The run was made by engine ${engine}, and this is engine ${ENGINE_VERSION}.`;
  return [`Mismatch: ${mismatches.length} of ${all} end differently.`, lines.join("\n"), cause];
}

export async function verify(path: string, flags: VerifyFlags): Promise<void> {
  const run = new RunReader(path);
  try {
    const [generations, scope] = scopeOf(run, flags);
    const result = await withEvaluator(flags, (evaluator) =>
      verifyRun(run, generations, evaluator),
    );
    const verified = result.mismatches.length === 0;
    print(flags.json, { verified, ...result }, () => describe(result, scope, run.header.engine));
    if (!verified) process.exitCode = EXIT.failure;
  } finally {
    run.close();
  }
}
