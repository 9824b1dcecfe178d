import { closeSync } from "node:fs";
import { isatty } from "node:tty";
import { EXIT } from "./exit-codes.ts";

/** On Ctrl-C, npx and pnpm send the signal a second time, well within this many milliseconds. That echo must not count as a second Ctrl-C. */
const ECHO_MS = 150;

/** The standard streams that are terminals. This is found at the start, since `isatty` is false once a terminal has closed. */
const terminals = [0, 1, 2].filter(isatty);
/** Whether the process should survive its terminal, as under `nohup`, which redirects the output. On Windows it never can. */
const outlivesTerminal = process.platform !== "win32" && !isatty(1) && !isatty(2);

/** Node undoes `nohup`'s ignoring of SIGHUP as it starts, so that is done again here. */
export function prepareForHangUp(): void {
  if (outlivesTerminal) process.on("SIGHUP", () => {});
  // As it exits, Node restores each terminal's settings, and aborts if one has gone.
  process.on("exit", () => {
    for (const descriptor of terminals) if (!isatty(descriptor)) closeSync(descriptor);
  });
}

/**
 * Fires on Ctrl-C, on SIGTERM and when the terminal closes, and makes the exit code say so. A second
 * signal is left to the operating system, which ends the process whatever it is doing.
 */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  const urgent = ["SIGINT", "SIGTERM", "SIGBREAK"];
  const abort = (): void => {
    if (controller.signal.aborted) return;
    // This blocks instead of setting a timer, so that the handlers are removed, and a second Ctrl-C works, even if stopping hangs.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ECHO_MS);
    for (const signal of urgent) process.off(signal, abort);
    process.exitCode = EXIT.interrupted;
    controller.abort();
  };
  for (const signal of urgent) process.on(signal, abort);
  if (!outlivesTerminal) process.on("SIGHUP", abort);
  return controller.signal;
}
