// Builds dist/ when npm packs the package or installs it from git. It is plain JavaScript because
// nothing may be installed yet. pnpm's own scripts build for themselves.

import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";

// npm's settings for this install, such as --global or --dry-run, must not reach the build's.
const INHERITED = /^npm_config_(global|prefix|local_prefix|location|dry_run|omit|json)$/i;
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !INHERITED.test(name)),
);

if (!basename(process.env.npm_execpath ?? "").includes("pnpm")) {
  // In a copy, so that npm's and pnpm's node_modules never meet, and SQLite need not be compiled.
  const copy = mkdtempSync(join(tmpdir(), "flockwork-build-"));
  const skipped = ["node_modules", ".git", ".studies", "dist"];
  try {
    cpSync(".", copy, {
      recursive: true,
      filter: (path) => !skipped.includes(basename(path)) && !path.includes(".flock"),
    });
    for (const command of ["install --frozen-lockfile --ignore-scripts", "build"]) {
      // To stderr, since `npm pack` prints its own result on stdout.
      execSync(`npx --yes pnpm@12 ${command}`, { cwd: copy, env, stdio: ["ignore", 2, 2] });
    }
    if (existsSync("dist")) rmSync("dist", { recursive: true });
    cpSync(join(copy, "dist"), "dist", { recursive: true });
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
