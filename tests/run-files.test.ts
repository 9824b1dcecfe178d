// Run files that are copied, restored, damaged, or kept where nothing may be written.

import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { withRun } from "@flockwork/lab";
import Database from "better-sqlite3";
import { beforeAll, expect, test, vi } from "vitest";
import { BIN, launch, ROOT, SMALL, sets, workspace } from "./cli.testing.ts";
import { locate, PYTHON } from "./system/programs.ts";

const { folder, path, start, run, text, json } = workspace();
const evolve = (out, ...more) => [
  "evolve",
  ...SMALL,
  ...sets("world.duration=1"),
  "--seed",
  "1",
  "--out",
  out,
  ...more,
];
const filesOf = (name) => readdirSync(folder).filter((file) => file.startsWith(name));
const unbroken = async (generations) =>
  (await json(...evolve(`whole-${generations}.flock`, "--generations", String(generations))))
    .digest;

async function reach(name, generations) {
  const length = () => withRun(path(name), (stored) => stored.length);
  await vi.waitFor(() => expect(length()).toBeGreaterThan(generations), {
    timeout: 90_000,
    interval: 50,
  });
}

async function killed(name, generations) {
  const { child, done } = start(...evolve(name, "--for", "1h"));
  await reach(name, generations);
  child.kill("SIGKILL");
  await done;
}

/** Permissions do not bind root until it gives up the right to override them. */
const AS_USER =
  process.getuid() === 0
    ? [
        "setpriv",
        "--bounding-set=-dac_override,-dac_read_search",
        "--inh-caps=-dac_override,-dac_read_search",
      ]
    : ["env"];
const restricted = (cwd, ...words) =>
  launch(AS_USER[0], [...AS_USER.slice(1), ...words], { cwd }).done;

beforeAll(() => json(...evolve("early.flock", "--generations", "3")));

test("a copy of a live run is one whole file, which resumes to the unbroken digest", async () => {
  const { child, done } = start(...evolve("live.flock", "--for", "1h"));
  await reach("live.flock", 5);
  await text("copy", "live.flock", "backup.flock");
  child.kill("SIGINT");
  await done;
  expect(filesOf("backup")).toEqual(["backup.flock"]);
  const { status, generations } = await json("show", "backup.flock");
  expect([status, generations > 5]).toEqual(["interrupted", true]);
  expect(
    (await json("resume", "backup.flock", "--generations", String(generations + 2))).digest,
  ).toBe(await unbroken(generations + 2));
  expect(await run("copy", "live.flock", "backup.flock")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("never overwritten"),
  });
});

test("an old copy laid over a killed run is refused and left whole, and the advice mends it", async () => {
  // Long enough for the log to have been folded in and begun again.
  await killed("night.flock", 900);
  copyFileSync(path("early.flock"), path("night.flock"));
  for (const command of [
    ["resume", "night.flock", "--for", "1s"],
    ["copy", "night.flock", "wreck.flock"],
  ]) {
    expect(await run(...command)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/is damaged.*night.flock-wal belongs to the file it replaced/),
    });
  }
  expect(readFileSync(path("night.flock")).equals(readFileSync(path("early.flock")))).toBe(true);
  expect(filesOf("wreck")).toEqual([]);
  for (const suffix of ["-wal", "-shm"]) rmSync(path(`night.flock${suffix}`));
  expect((await json("resume", "night.flock", "--generations", "5")).digest).toBe(
    await unbroken(5),
  );
});

function changed(name, sql) {
  copyFileSync(path("early.flock"), path(name));
  new Database(path(name)).exec(sql).close();
}

test.each([
  [
    "a generation is missing",
    () => changed("hurt.flock", "DELETE FROM generations WHERE generation = 1"),
  ],
  [
    "a genome is missing",
    () => changed("hurt.flock", "DELETE FROM genomes WHERE generation = 1 AND slot = 2"),
  ],
  [
    "the experiment is another run's",
    () =>
      changed(
        "hurt.flock",
        "UPDATE run SET value = json_set(value, '$.seed', 2) WHERE key = 'experiment'",
      ),
  ],
  [
    "a page is blank",
    () =>
      writeFileSync(
        path("hurt.flock"),
        readFileSync(path("early.flock")).fill(0, 3 * 4096, 4 * 4096),
      ),
  ],
])("nothing is written to a run in which %s", async (_, hurt) => {
  hurt();
  const before = readFileSync(path("hurt.flock"));
  expect(await run("resume", "hurt.flock", "--generations", "5")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("is damaged"),
  });
  expect(readFileSync(path("hurt.flock")).equals(before)).toBe(true);
});

test("export reports damage once", async () => {
  changed("gap.flock", "DELETE FROM genomes WHERE generation = 1");
  for (const format of ["csv", "json"]) {
    const { code, stderr } = await run(
      "export",
      "gap.flock",
      "--table",
      "genomes",
      "--format",
      format,
    );
    expect([code, stderr.match(/^error/gm).length]).toEqual([2, 1]);
  }
});

test.each([
  ["a finished run", (name) => copyFileSync(path("early.flock"), path(name))],
  [
    "a killed run with no -shm",
    async (name) => {
      await killed(name, 3);
      rmSync(path(`${name}-shm`));
    },
  ],
])(
  "%s in a read-only folder is read whole, also by the manual's Python, and not written",
  async (shelf, make) => {
    mkdirSync(path(shelf));
    await make(`${shelf}/first.flock`);
    const files = readdirSync(path(shelf));
    const [, example] = /```python\n(.*?)```/s.exec(
      readFileSync(join(ROOT, "docs/reference/run-files.md"), "utf8"),
    );
    const python = () =>
      restricted(
        path(shelf),
        locate(PYTHON),
        "-c",
        `${example}\nprint(len(alleles), len(alleles[0]))`,
      );
    expect(await python()).toMatchObject({ stdout: "8 12\n", stderr: "" });
    chmodSync(path(shelf), 0o555);
    // On Windows, fs.access calls a file writable although an access control list forbids it.
    writeFileSync(
      path("acl.cjs"),
      'const fs = require("node:fs"), exists = fs.accessSync; fs.accessSync = (file) => exists(file); require("node:module").syncBuiltinESMExports();',
    );
    const flockwork = (...args) =>
      restricted(path(shelf), process.execPath, "--require", path("acl.cjs"), BIN, ...args);
    const shown = await flockwork("show", "first.flock", "--json");
    expect(await python()).toMatchObject({ stdout: "8 12\n", stderr: "" });
    expect(await flockwork("copy", "first.flock", `../${shelf}.flock`)).toMatchObject({
      stderr: "",
      code: 0,
    });
    for (const args of [["resume", "first.flock", "--for", "1s"], evolve("new.flock")])
      expect(await flockwork(...args)).toMatchObject({
        code: 1,
        stderr: expect.stringMatching(/Cannot write .*read-only/),
      });
    chmodSync(path(shelf), 0o755);
    expect(readdirSync(path(shelf))).toEqual(files);
    expect(JSON.parse(shown.stdout)).toEqual({
      ...(await json("show", `${shelf}/first.flock`)),
      run: "first.flock",
    });
    expect((await json("show", `${shelf}.flock`)).digest).toBe(JSON.parse(shown.stdout).digest);
  },
);

test("a folder that may not be listed is an error, not an empty dashboard", async () => {
  mkdirSync(path("shut"), { mode: 0 });
  expect(
    await restricted(folder, process.execPath, BIN, "view", "shut", "--no-open"),
  ).toMatchObject({ code: 2, stderr: expect.stringContaining("permission is denied") });
});

test("a sweep whose seeds would pass the largest is refused, and a run that has such a seed opens", async () => {
  const sweep = [
    "sweep",
    ...SMALL,
    "--seed",
    String(2 ** 48),
    "--vary",
    "ga.elites=0,1",
    "--repeats",
    "2",
    "--out",
    "past",
  ];
  expect(await run(...sweep)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("smaller --seed"),
  });
  expect(filesOf("past")).toEqual([]);
  changed(
    "beyond.flock",
    `UPDATE run SET value = json_set(value, '$.seed', ${2 ** 48 + 1}) WHERE key = 'experiment'`,
  );
  expect((await json("show", "beyond.flock")).seed).toBe(2 ** 48 + 1);
});

test("files that are no usable run each get their own message, and are left untouched", async () => {
  await json(...evolve("good.flock", "--generations", "10"));
  const good = readFileSync(path("good.flock"));
  const newer = Buffer.from(good);
  newer.writeUInt32BE(99, 60);
  const foreign = new Database(":memory:").exec("CREATE TABLE notes (text)").serialize();
  const files = [
    [Buffer.from("seed: 1\n"), "not a Flockwork run"],
    [Buffer.alloc(0), "not a Flockwork run"],
    [foreign, "not a Flockwork run"],
    [good.subarray(0, 50), "truncated"],
    [good.subarray(0, 8192), "truncated"],
    [good.subarray(0, good.length - 100), "truncated"],
    [newer, "newer format 99"],
  ];
  for (const [bytes, message] of files) {
    writeFileSync(path("bad.flock"), bytes);
    for (const command of ["show", "resume"]) {
      expect(await run(command, "bad.flock")).toMatchObject({
        code: 2,
        stderr: expect.stringContaining(message),
      });
    }
    expect(readFileSync(path("bad.flock")).equals(bytes)).toBe(true);
    expect(filesOf("bad")).toEqual(["bad.flock"]);
  }
});

test.each([
  ["a finished", (name) => json(...evolve(name))],
  ["a killed", (name) => killed(name, 3).then(() => rmSync(path(`${name}-shm`)))],
])("%s run of 3 GB that cannot be written is read without being copied", async (shelf, make) => {
  mkdirSync(path(shelf));
  await make(`${shelf}/large.flock`);
  const shown = (...options) =>
    restricted(path(shelf), "env", ...options, process.execPath, BIN, "show", "large.flock");
  chmodSync(path(shelf), 0o555);
  // Where URIs are switched off, a copy on disk has to do.
  const { stdout } = await shown("SQLITE_USE_URI=0");
  // The file is sparse, so it takes no room, and SQLite goes by the length in its header.
  truncateSync(path(`${shelf}/large.flock`), 3 * 2 ** 30);
  expect(await shown("TMPDIR=/nowhere")).toEqual({ code: 0, stdout, stderr: "" });
  expect(stdout).toContain("The champion is from generation");
  chmodSync(path(shelf), 0o755);
});

test("a long run says early how large its file will grow", async () => {
  const large = ["--set", "ga.population=300", "--set", "world.duration=1"];
  const { said, child, done } = start(...evolve("long.flock"), ...large, "--generations", "100000");
  const [, gigabytes] = await said(/will grow to about ([\d.]+) GB/);
  child.kill("SIGINT");
  await done;
  const { generations } = await json("show", "long.flock");
  const before = statSync(path("long.flock")).size;
  await json("resume", "long.flock", "--generations", String(generations + 20));
  const each = (statSync(path("long.flock")).size - before) / 20;
  expect(Math.abs((gigabytes * 1e9) / (100_000 * each) - 1)).toBeLessThan(0.25);
});
