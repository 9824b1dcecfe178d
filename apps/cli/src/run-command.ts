// Runs one command. The build makes dist/run-command.js of this file, so that tests can run commands without starting a process for each.

import { CommanderError } from "commander";
import { current } from "./current-command.ts";
import { EXIT } from "./exit-codes.ts";
import { createProgram, withoutPasswords } from "./program.ts";

declare const FLOCKWORK_VERSION: string;

/**
 * The exit codes of the errors whose message explains them, so that no stack trace is printed. They are listed by name
 * rather than by class, so that starting up need not load the package that defines them.
 */
const EXPLAINED = new Map<string, number>([
  ["InputError", EXIT.badInput],
  ["FlockworkError", EXIT.failure],
  ["FitnessError", EXIT.failure],
  ["PlatformError", EXIT.failure],
]);

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  // The user interrupted the command before it had anything to keep or to print.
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

/**
 * Prints the command's result or its error, and sets `process.exitCode`. With `keepThreads`, commands that have no
 * `--workers` share one pool of threads, which spares each the time to start threads and to compile the engine.
 */
export async function runCommand(args: string[], { keepThreads = false } = {}): Promise<void> {
  Object.assign(current, { warnings: new Set(), keepThreads });
  try {
    const program = createProgram(FLOCKWORK_VERSION);
    if (args.length > 0) await program.parseAsync(args, { from: "user" });
    else program.outputHelp();
  } catch (error) {
    process.exitCode = exitCodeFor(error);
  }
}
