// Where the studies keep their results, so that one that is stopped can go on.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGES = ["core", "ga", "analysis", "lab"].map((name) => `packages/${name}/src`);
const SOURCES = [...PACKAGES, "packages/core/assembly", "scripts/studies", "examples", "presets"];

/** A folder under .studies/ that is named after the code, so that results of other code are never taken for its own. */
export function cacheFolder(root = "."): string {
  const hash = createHash("sha256").update(readFileSync(join(root, "pnpm-lock.yaml")));
  for (const source of SOURCES) {
    const recursive = source !== "examples";
    const names = readdirSync(join(root, source), { recursive, encoding: "utf8" }).filter(
      (name) => /\.(ts|yaml)$/.test(name) && !/\.(test|testing|generated)\.ts$/.test(name),
    );
    for (const name of names.sort())
      hash.update(name).update(readFileSync(join(root, source, name)));
  }
  return join(root, ".studies", hash.digest("hex").slice(0, 12));
}
