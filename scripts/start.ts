// `pnpm start`: evolves a flock and, on a terminal, opens the dashboard. Elsewhere evolve's own
// last lines give the command.

import { spawnSync } from "node:child_process";

function flockwork(...args: string[]): number {
  return (
    spawnSync(process.execPath, ["dist/flockwork.js", ...args], { stdio: "inherit" }).status ?? 1
  );
}

// Ctrl-C reaches the command too, which has its own last words.
process.on("SIGINT", () => {});
process.exitCode = flockwork("evolve", ...process.argv.slice(2));
if (process.exitCode === 0 && process.stdout.isTTY) flockwork("view");
