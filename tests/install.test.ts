// Installs the package outside the checkout, as its users do.

import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { kill, launch, ROOT, SMALL, workspace } from "./cli.testing.ts";
import { playHawk } from "./hawk.testing.ts";
import { playMurmuration } from "./murmuration.testing.ts";

const { path } = workspace("flockwork-install-");
const source = path("source");
const env = {
  npm_config_better_sqlite3_local_prebuilds: path("prebuilds"),
  npm_config_prefer_offline: "true",
};

async function sh(cwd, program, ...args) {
  const { code, stdout, stderr } = await launch(program, args, { cwd, env }).done;
  expect(code, stderr).toBe(0);
  return stdout;
}

beforeAll(async () => {
  const files = (
    await sh(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard")
  ).split("\0");
  for (const file of files)
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(source, file));
  await sh(source, "git", "init");
  await sh(source, "git", "add", "--all");
  // The build before the tests has compiled the kernel, which is most of a build's time.
  const kernel = "packages/core/src/kernel/wasm.generated.ts";
  cpSync(join(ROOT, kernel), join(source, kernel));
  await sh(source, "git", "add", "--force", kernel);
  await sh(
    source,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@localhost",
    "-c",
    "commit.gpgsign=false",
    "commit",
    "-m",
    "test",
  );

  // The install from git builds the package, as `npm pack` does in a new clone. The tarball is spared a second build.
  cpSync(join(ROOT, "dist"), join(source, "dist"), { recursive: true });

  // SQLite takes minutes to compile, so its installer is offered the checkout's build as a prebuilt one.
  const sqlite = realpathSync(join(ROOT, "node_modules/better-sqlite3"));
  const { version } = JSON.parse(readFileSync(join(sqlite, "package.json")));
  mkdirSync(path("prebuilds"));
  const prebuild = `prebuilds/better-sqlite3-v${version}-node-v${process.versions.modules}-${process.platform}-${process.arch}.tar.gz`;
  await sh(sqlite, "tar", "-czf", path(prebuild), "build/Release/better_sqlite3.node");
});

const CONSUMER = `import { playMatch, type MatchResult } from "flockwork";
import { createWorld } from "flockwork/browser";
export const match: MatchResult = playMatch({ seed: createWorld().blue.count });
// @ts-expect-error A seed is a number.
playMatch({ seed: "1" });`;

let packed = null;
function tarball() {
  packed ??= sh(source, "npm", "pack", "--silent").then((text) =>
    join(source, text.trim().split("\n").at(-1)),
  );
  return packed;
}

test.each([
  ["a tarball", tarball],
  ["git", async () => `git+${pathToFileURL(source)}`],
])(
  "installed from %s, it evolves, serves, reports and is typed",
  async (name, specifier) => {
    const home = path(name);
    mkdirSync(home);
    writeFileSync(join(home, "package.json"), '{ "type": "module" }');
    await sh(home, "npm", "install", await specifier());
    const bin = join(home, "node_modules/.bin/flockwork");

    const template = await sh(home, bin, "init", "survival");
    expect(existsSync(fileURLToPath(/\$schema=(\S+)/.exec(template)[1]))).toBe(true);
    writeFileSync(join(home, "mine.yaml"), template);
    await sh(home, bin, "evolve", "mine.yaml", ...SMALL, "--generations", "2", "--out", "a.flock");
    await sh(home, bin, "report", "a.flock", "--out", "a.html");
    expect(readFileSync(join(home, "a.html"), "utf8")).toMatch(
      /"api\/runs\/a.flock".*Watch a whole generation/s,
    );

    const { child, said } = launch(bin, ["view", "--no-open", "--port", "0"], { cwd: home });
    try {
      const [address] = await said(/http:\/\/[^/]+/);
      for (const route of ["viewer.js", "space.js", "viewer.css", "api/runs/a.flock"])
        expect((await fetch(`${address}/${route}`)).status).toBe(200);
    } finally {
      await kill(child);
    }

    writeFileSync(join(home, "use.ts"), CONSUMER);
    await sh(
      home,
      join(ROOT, "node_modules/.bin/tsc"),
      "--strict",
      "--module",
      "nodenext",
      "use.ts",
    );
    await sh(home, process.execPath, "-e", 'import("flockwork").then((own) => own.playMatch())');
  },
  600_000,
);

test.each([
  ["hawk", playHawk],
  ["murmuration", playMurmuration],
])(
  "the example %s builds against the tarball, outside the checkout, and can be played",
  async (name, play) => {
    const home = path(name);
    mkdirSync(home);
    await sh(
      home,
      "tar",
      "-xzf",
      await tarball(),
      "--strip-components=3",
      `package/examples/${name}`,
    );
    await sh(home, "npm", "install", await tarball());
    await sh(home, "npm", "run", "build");
    const { child, said } = launch(
      process.execPath,
      ["node_modules/vite/bin/vite.js", "preview", "--host", "127.0.0.1", "--port", "0"],
      {
        cwd: home,
        env: { NO_COLOR: "1" },
      },
    );
    try {
      await play((await said(/http:\/\/\S+/))[0]);
    } finally {
      await kill(child);
    }
  },
  600_000,
);
