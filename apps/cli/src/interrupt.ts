import { EXIT } from "./exit-codes.ts";

/** Fires on Ctrl-C or SIGTERM, and makes the exit code say so. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  const abort = (): void => {
    process.exitCode = EXIT.interrupted;
    controller.abort();
  };
  // Not `once`: a package runner passes on the signal that the terminal has already sent.
  process.on("SIGINT", abort).on("SIGTERM", abort);
  return controller.signal;
}
