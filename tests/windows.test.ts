// What Node's manual says of Windows, acted out on whatever system runs the tests.

import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { BIN, launch, SMALL, workspace } from "./cli.testing.ts";

const { folder, path } = workspace();

function onWindows(patch, ...args) {
  writeFileSync(
    path("windows.cjs"),
    `const fs = require("node:fs"); ${patch}; require("node:module").syncBuiltinESMExports();`,
  );
  return launch(process.execPath, ["--require", path("windows.cjs"), BIN, ...args], { cwd: folder })
    .done;
}

test("files can be made in the root of a drive, where even a recursive mkdir fails", async () => {
  const root = `fs.mkdirSync = () => { throw Object.assign(new Error(), { code: "EPERM" }); }`;
  for (const args of [
    ["evolve", ...SMALL, "--generations", "1", "--out", "root.flock"],
    ["report", "root.flock", "--out", "root.html"],
    ["copy", "root.flock", "copy.flock"],
    [
      "sweep",
      ...SMALL,
      "--generations",
      "1",
      "--vary",
      "ga.elites=0",
      "--repeats",
      "1",
      "--out",
      ".",
    ],
  ])
    expect(await onWindows(root, ...args)).toMatchObject({ code: 0 });
});
