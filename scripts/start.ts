// `pnpm start`: evolves a flock and, on a terminal, opens the dashboard. Elsewhere evolve's own
// last lines give the command.

import { spawnSync } from "node:child_process";

function flockwork(...args: string[]): number {
  return (
    spawnSync(process.execPath, ["dist/flockwork.js", ...args], { stdio: "inherit" }).status ?? 1
  );
}

// The child process gets these signals too, and stops cleanly. This one ignores them and waits for it.
for (const signal of ["SIGINT", "SIGHUP"]) process.on(signal, () => {});
process.exitCode = flockwork("evolve", ...process.argv.slice(2));
if (process.exitCode === 0 && process.stdout.isTTY) flockwork("view");
