import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export const BIN = fileURLToPath(new URL("../../dist/flockwork.js", import.meta.url));
export const WORKER = new URL("../../dist/worker.js", import.meta.url);

/** A folder for runs, which goes when the benchmarks end. */
export const SCRATCH = mkdtempSync(join(tmpdir(), "flockwork-bench-"));
process.on("exit", () => rmSync(SCRATCH, { recursive: true, force: true }));

/** The wall time of Node with some arguments, in seconds. */
export async function timeNode(...args: string[]): Promise<number> {
  const started = performance.now();
  await promisify(execFile)(process.execPath, args, { cwd: SCRATCH, maxBuffer: 1e8 });
  return (performance.now() - started) / 1000;
}
