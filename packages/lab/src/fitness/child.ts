// The process that a fitness file runs in. The build makes dist/fitness.js of it.

import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";
import { causeOf, codeOf } from "../errors/errors.ts";
import { type FitnessFunction, type ScoredMatch, scoreBy } from "./scored-match.ts";

/** The first reply says whether the file loaded. Each later one answers a match. */
export type Reply = { value: number } | { error: string };

const TYPESCRIPT = /\.[cm]?tsx?$/i;
/**
 * Kills this process once its parent has gone. It runs on its own thread, so it works even if the fitness loops for
 * ever.
 */
const WATCHDOG = `setInterval(() => {
  try { process.kill(${process.ppid}, 0); } catch { process.kill(process.pid, "SIGKILL"); }
}, 250)`;

function reply(message: Reply): void {
  // Sending fails only when the parent has stopped listening.
  process.send?.(message, () => {});
}

function whyNotLoaded(path: string, error: unknown): string {
  const code = codeOf(error);
  if (code === "ERR_UNKNOWN_FILE_EXTENSION" && !TYPESCRIPT.test(path))
    return "its name has to end in .mjs, .js or .ts";
  if (code === "ERR_UNKNOWN_FILE_EXTENSION")
    return `Node ${process.versions.node} does not load this TypeScript. Use a .ts file with Node 22.6 or later, or remove the types and save it as .mjs`;
  if (/^ERR_UNSUPPORTED_(TYPESCRIPT_SYNTAX|NODE_MODULES_TYPE_STRIPPING)$/.test(code))
    return `${causeOf(error)}. Node only strips types: compile the file to .mjs first`;
  return causeOf(error);
}

async function serve(path: string): Promise<void> {
  let fitness: unknown;
  try {
    fitness = (await import(pathToFileURL(path).href)).default;
  } catch (error) {
    return reply({ error: whyNotLoaded(path, error) });
  }
  if (typeof fitness !== "function")
    return reply({
      error: "it must export a function, as in: export default ({ flock }) => flock.health",
    });
  process.on("message", (match: ScoredMatch) => {
    try {
      reply({ value: scoreBy(fitness as FitnessFunction, match) });
    } catch (error) {
      reply({ error: error instanceof Error ? error.message : String(error) });
    }
  });
  reply({ value: 0 });
}

// A terminal signals every process of a job. The parent decides what that means, and ends this one.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"]) process.on(signal, () => {});
// What the file prints is lost with a closed terminal, and that must not end the run.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
new Worker(WATCHDOG, { eval: true, execArgv: [] }).unref();
await serve(process.argv[2]);
