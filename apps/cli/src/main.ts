#!/usr/bin/env node
import { CommanderError } from "commander";
import { EXIT } from "./exit-codes.ts";
import { prepareForHangUp } from "./interrupt.ts";
import { createProgram, withoutPasswords } from "./program.ts";

declare const FLOCKWORK_VERSION: string;

/** By name rather than by class, so that starting up need not load the package that defines them. */
const EXPLAINED = new Map<string, number>([
  ["InputError", EXIT.badInput],
  ["FlockworkError", EXIT.failure],
  ["FitnessError", EXIT.failure],
  ["PlatformError", EXIT.failure],
]);

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  // Stopped before there was anything to keep or to say.
  if (
    error instanceof Error &&
    error.name === "AbortError" &&
    process.exitCode === EXIT.interrupted
  )
    return EXIT.interrupted;
  if (error instanceof Error && EXPLAINED.has(error.name)) {
    console.error(`error: ${withoutPasswords(error.message).replaceAll("\n", "\nerror: ")}`);
    return EXPLAINED.get(error.name) ?? EXIT.failure;
  }
  console.error("error: Flockwork failed unexpectedly. This is a bug.\n", error);
  return EXIT.failure;
}

// A reader that has seen enough, such as `head`, is no failure. Nor is a terminal that has closed.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE" || (error.code === "EIO" && process.stdout.isTTY)) return;
  console.error(`error: Cannot write the output: ${error.message}.`);
  process.exitCode = EXIT.failure;
});
// Losing the progress display must not end a run.
process.stderr.on("error", () => {});
prepareForHangUp();

try {
  const program = createProgram(FLOCKWORK_VERSION);
  if (process.argv.length > 2) await program.parseAsync();
  else program.outputHelp();
} catch (error) {
  process.exitCode = exitCodeFor(error);
}
