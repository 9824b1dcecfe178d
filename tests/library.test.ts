import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import * as browser from "../dist/browser.js";
import * as flockwork from "../dist/index.js";
import { BIN, launch, SMALL, workspace } from "./cli.testing.ts";

const { path, text, json } = workspace();
const set = Object.fromEntries(
  SMALL.filter((word) => word !== "--set").map((word) => word.split("=")),
);
let summary = null;
beforeAll(async () => {
  summary = await json(
    "evolve",
    ...SMALL,
    "--seed",
    "1",
    "--generations",
    "5",
    "--out",
    "cli.flock",
  );
});

test("the exports, types, commands and flags are those that were released", async () => {
  expect([Object.keys(flockwork).sort(), Object.keys(browser)]).toEqual([
    ["compare", "evolve", "fit", "openRun", "playMatch", "resume"],
    ["createWorld"],
  ]);
  const declarations = ["index", "browser", "game-types", "types"].map((name) =>
    readFileSync(new URL(`../dist/${name}.d.ts`, import.meta.url), "utf8"),
  );
  await expect(declarations.join("").replace(/^ *\/\*\*.*?\*\/\n/gms, "")).toMatchFileSnapshot(
    "fixtures/api.txt",
  );
  const reference = readFileSync(new URL("../docs/reference/commands.md", import.meta.url), "utf8");
  await expect(`${reference.match(/^Usage: .*|^ {2}--[\w-]+/gm).join("\n")}\n`).toMatchFileSnapshot(
    "fixtures/flags.txt",
  );
});

test("an aborted evolve resumes to the command line's digest, and reports each generation", async () => {
  const stop = new AbortController();
  const seen = [];
  const onProgress = ({ generation }) => seen.push(generation) === 2 && stop.abort();
  const out = path("own.flock");
  const first = await flockwork.evolve({
    out,
    set,
    seed: 1,
    generations: 5,
    signal: stop.signal,
    onProgress,
  });
  expect(first).toMatchObject({ status: "interrupted", generations: 2 });
  expect(await flockwork.resume(out, { onProgress })).toMatchObject({
    digest: summary.digest,
    test: summary.test,
  });
  expect(seen).toEqual([0, 1, 2, 3, 4]);
});

test("compare and openRun agree with the run", async () => {
  expect(await flockwork.compare(summary.champion, "hand-tuned", { set, seed: 1 })).toEqual(
    summary.test,
  );
  const run = flockwork.openRun(path("cli.flock"));
  expect(run.genomes(summary.champion.generation)[summary.champion.slot].genes).toEqual(
    summary.champion.genes,
  );
  expect(run.generation(4).matches).toBe(summary.matches);
  expect(() => run.genomes(5)).toThrow("It has 0 to 4");
  run.close();
  await expect(
    flockwork.compare("hand-tuned", undefined, { signal: AbortSignal.abort() }),
  ).rejects.toThrow("aborted");
  await expect(flockwork.evolve({ out: path("x.flock"), workers: 0 })).rejects.toMatchObject({
    name: "InputError",
  });
});

test("the browser entry plays an exported champion with the same bits", async () => {
  const [experiment, blue] = await Promise.all(
    ["experiment", "champion"].map((table) => json("export", "cli.flock", "--table", table)),
  );
  const world = browser.createWorld({ experiment, blue, seed: 7 });
  while (!world.over) world.step();
  const match = flockwork.playMatch({ flock: path("cli.flock"), seed: 7 });
  expect([world.hash(), world.steps, world.blue.count]).toEqual([
    match.hash,
    100,
    match.flocks.blue.survivors,
  ]);
  expect(browser.createWorld({ experiment: "predators" }).predators.count).toBe(3);
  const lit = { extends: "classic", world: { duration: 2 }, beacons: [{ x: 1, y: 1 }] };
  const classic = browser.createWorld({ experiment: lit });
  while (!classic.over) classic.step();
  expect(classic.hash()).toBe(flockwork.playMatch({ experiment: lit, seed: 1 }).hash);
  expect(() => browser.createWorld({ blue: { genes: { "food.neer": 1 } } })).toThrow(
    "food.neer: unknown gene",
  );
  expect(() => browser.createWorld({ experiment: { world: { widht: 1 } } })).toThrow(
    "world.widht: unknown key",
  );
});

test("the bare command says where to begin, and colour can be turned off", async () => {
  expect(await text()).toMatch(/Begin with:\n {2}flockwork evolve/);
  expect(await text("--version")).toBe(
    `${JSON.parse(readFileSync(new URL("../package.json", import.meta.url))).version}\n`,
  );
  const show = async (env) =>
    (
      await launch(process.execPath, [BIN, "show", path("cli.flock")], { env }).done
    ).stdout.includes("\x1b[");
  expect([
    await show({ FORCE_COLOR: "1", NO_COLOR: "" }),
    await show({ FORCE_COLOR: "1", NO_COLOR: "1" }),
  ]).toEqual([true, false]);
});
