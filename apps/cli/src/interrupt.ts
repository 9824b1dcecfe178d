import { closeSync } from "node:fs";
import { isatty } from "node:tty";
import { EXIT } from "./exit-codes.ts";

/** A package runner passes on the signal that the terminal has already sent, well within this time. */
const ECHO_MS = 150;

/** Asked at the start, since a terminal that has gone no longer counts as one. */
const terminals = [0, 1, 2].filter(isatty);
/** `nohup` takes the output off the terminal. Windows ends a process whose console closes in any case. */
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
    // Waiting here rather than on a timer lets go of the signals even if the stopping then gets stuck.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ECHO_MS);
    for (const signal of urgent) process.off(signal, abort);
    process.exitCode = EXIT.interrupted;
    controller.abort();
  };
  for (const signal of urgent) process.on(signal, abort);
  if (!outlivesTerminal) process.on("SIGHUP", abort);
  return controller.signal;
}
