#!/usr/bin/env node
import { EXIT } from "./exit-codes.ts";
import { prepareForHangUp } from "./interrupt.ts";
import { runCommand } from "./run-command.ts";

// It is no failure if a program such as `head` stops reading the output, or if the terminal has closed.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE" || (error.code === "EIO" && process.stdout.isTTY)) return;
  console.error(`error: Cannot write the output: ${error.message}.`);
  process.exitCode = EXIT.failure;
});
// A run goes on even if its progress can no longer be written.
process.stderr.on("error", () => {});
prepareForHangUp();

await runCommand(process.argv.slice(2));
