import { appendFileSync, cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cacheFolder } from "../scripts/studies/cache.ts";
import { ROOT, workspace } from "./cli.testing.ts";

const { folder, path } = workspace();

test("a study's cache is kept until the code changes", () => {
  const filter = (source) => !source.includes("node_modules");
  for (const name of ["packages", "scripts", "examples", "presets", "pnpm-lock.yaml"])
    cpSync(join(ROOT, name), path(name), { recursive: true, filter });
  const before = cacheFolder(folder);
  appendFileSync(path("packages/core/src/forces/food.test.ts"), "\n");
  expect(cacheFolder(folder)).toBe(before);
  appendFileSync(path("packages/core/src/forces/food.ts"), "\n");
  expect(cacheFolder(folder)).not.toBe(before);
});
