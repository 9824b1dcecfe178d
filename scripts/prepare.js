// Builds dist/ when npm packs the package or installs it from git. It is plain JavaScript because
// nothing may be installed yet. pnpm's own scripts build for themselves.

import { execSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";

const NOT_SOURCE = /^(node_modules|\.git|\.studies|dist|package-lock\.json)$|\.flock|\.tgz$/;
/** npm's settings for this install, such as --global or --dry-run, must not reach the build's. */
const INHERITED = /^npm_config_(global|prefix|local_prefix|location|dry_run|omit|json)$/i;

function sourcesIn(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !NOT_SOURCE.test(name))
    .flatMap((entry) =>
      entry.isDirectory() ? sourcesIn(join(folder, entry.name)) : [join(folder, entry.name)],
    );
}

function changedAt(path) {
  return statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? 0;
}

/** Builds in a copy of the sources, so that npm's and pnpm's node_modules never meet, and SQLite need not be compiled. */
function build(sources) {
  const copy = mkdtempSync(join(tmpdir(), "flockwork-build-"));
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !INHERITED.test(name)),
  );
  try {
    for (const path of sources) cpSync(path, join(copy, path));
    for (const command of ["install --frozen-lockfile --ignore-scripts", "build"]) {
      // The output goes to stderr, since `npm pack` prints its own result on stdout.
      execSync(`npx --yes pnpm@12 ${command}`, { cwd: copy, env, stdio: ["ignore", 2, 2] });
    }
    rmSync("dist", { recursive: true, force: true });
    cpSync(join(copy, "dist"), "dist", { recursive: true });
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

if (!basename(process.env.npm_execpath ?? "").includes("pnpm")) {
  const sources = sourcesIn(".");
  // An install from git runs this script twice, so an up-to-date build is kept. A build writes the viewer last.
  const built = changedAt("dist/viewer/viewer.js");
  if (sources.some((path) => changedAt(path) >= built)) build(sources);
}
