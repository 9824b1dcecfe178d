// A verdict says what its margin is made of, and no setting is dropped or ignored without a word.

import { writeFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import * as flockwork from "../dist/index.js";
import { SMALL, sets, workspace } from "./cli.testing.ts";

const { path, run, text, json } = workspace();
const words = (printed) => printed.replace(/\s+/g, " ");
const evolve = (out, ...more) =>
  text("evolve", ...SMALL, "--seed", "1", "--generations", "2", "--out", out, ...more);

describe("where blue is merely faster than red", () => {
  let printed = "";
  beforeAll(async () => {
    // The one free gene is of a force that has nothing to sense, so evolution can add exactly nothing.
    const forces = ["separation", "food", "flee"];
    const experiment = {
      seed: 1,
      world: { duration: 30 },
      food: { stock: 100 },
      flocks: {
        blue: { size: 20, speed: { max: 6 }, forces, frozen: ["separation", "food"] },
        red: { size: 20, forces },
      },
      ga: { population: 4, generations: 1 },
      test: { matches: 60 },
    };
    writeFileSync(path("unequal.json"), JSON.stringify(experiment));
    printed = words(await text("evolve", "unequal.json", "--out", "unequal.flock"));
  });

  test("the verdict leads with what evolution added, and names the key", async () => {
    expect(printed).toContain("no clear difference between the champion and hand-tuned blue.");
    expect(printed).toContain("differ in more than genes: speed.max (6 against 4).");
    expect(printed).not.toContain("beats");
    const { test } = await json("show", "unequal.flock");
    expect(test).toMatchObject({
      verdict: "first",
      unequal: [{ key: "speed.max", values: ["6", "4"] }],
      asBlue: { verdict: "unclear", margin: { mean: 0, low: 0, high: 0 } },
    });
    expect(words(await text("explain", "unequal.flock"))).toContain("speed.max (6 against 4)");
  });

  test("compare gives the same fair margin in either order", async () => {
    const options = { experiment: path("unequal.json"), workers: 1, matches: 20 };
    const flocks = [{ genes: { "food.near": 1500 } }, "hand-tuned"];
    const one = await flockwork.compare(...flocks, options);
    const other = await flockwork.compare(...flocks.toReversed(), options);
    const even = await flockwork.compare("hand-tuned", "hand-tuned", options);
    expect(one.asBlue.margin.mean).toBeCloseTo(one.margin.mean - even.margin.mean, 9);
    expect(other.asBlue.margin.mean).toBeCloseTo(-one.asBlue.margin.mean, 9);
  });

  test("a sweep says so too, with what evolution added", async () => {
    const { stdout, stderr } = await run(
      "sweep",
      "unequal.json",
      "--vary",
      "flocks.blue.speed.max=4,8",
      "--repeats",
      "2",
      "--set",
      "test.matches=4",
      "--out",
      "speeds",
    );
    expect(words(stderr)).toContain("and also --target");
    expect(
      words(stdout).match(/speed.max=\d: Blue and red differ.*? margin is 0 \(0 to 0\)/g),
    ).toEqual([expect.stringContaining("=8: ")]);
  });

  test.each([["--rival"], ["contest", "--flock"]])(
    "simulate with %s warns that its champion loses its speed",
    async (...flags) => {
      const { stderr } = await run("simulate", ...flags, "unequal.flock");
      expect(words(stderr)).toContain("flocks.blue.speed.max (6 against 4)");
    },
  );

  test("hand-tuned never beats itself", async () => {
    expect(await text("compare", "hand-tuned", "--experiment", "unequal.json")).toContain(
      "Hand-tuned blue beats hand-tuned red, but not on equal terms.",
    );
  });
});

describe("runs with different settings", () => {
  const cued = (text) => sets(`define.cues.vigour=${text}`, "flocks.blue.cues=[vigour]");
  beforeAll(() =>
    Promise.all([
      evolve("far.flock", ...cued("health / 25"), ...sets("flocks.blue.ranges.sight=[4,30]")),
      evolve("poor.flock", ...sets("food.patches=2", "flocks.blue.speed.max=5")),
    ]),
  );

  test.each(["compare", "tournament"])("%s names what the second has lost", async (command) => {
    const { stderr } = await run(command, "far.flock", "poor.flock");
    expect(stderr).toContain(
      "poor.flock was evolved under other settings than it plays under here, so it may do worse. These differ: food.patches (2 against 6), flocks.blue.speed.max (5 against 4). In each pair, its own value is first.",
    );
    expect(stderr).not.toContain("far.flock was evolved");
  });

  test.each([
    ["evolve", "--from", "far.flock", "--generations", "1"],
    ["evolve", ...SMALL, "--rival", "far.flock", "--generations", "1"],
    ["simulate", "--flock", "far.flock"],
  ])("a cue of the opposite sign gets a warning: %s %s", async (...args) => {
    expect((await run(...args, ...cued("-health / 25"))).stderr).toContain(
      "far.flock was evolved with another formula at define.cues.vigour",
    );
  });

  test.each([
    ["flocks.blue.sight", "sight", 5],
    ["flocks.blue.genes.food.near", "food.near", 900],
  ])("beside a flock, a value for %s takes the place of its allele", async (key, gene, value) => {
    const { genes } = await json("export", "far.flock", "--table", "champion");
    const own = flockwork.openRun(path("far.flock"));
    own.close();
    const { hash } = flockwork.playMatch({
      experiment: own.experiment,
      flock: { genes: { ...genes, [gene]: value } },
    });
    const set = sets(`${key}=${value}`);
    expect((await json("simulate", "--flock", "far.flock", ...set)).matches[0].hash).toBe(hash);
    expect(flockwork.playMatch({ flock: path("far.flock"), set: { [key]: value } }).hash).toBe(
      hash,
    );
    expect(flockwork.playMatch({ flock: path("far.flock") }).hash).not.toBe(hash);
    expect((await run("compare", "far.flock", ...set)).stderr).toContain(`keeps its own ${gene}`);
  });

  test("beside a rival, a gene of red that is set takes the place of its allele", async () => {
    await evolve("met.flock", "--rival", "poor.flock", ...sets("flocks.red.genes.food.near=900"));
    const { rival } = await json("export", "met.flock", "--table", "experiment");
    expect(rival.genes["food.near"]).toBe(900);
  });
});

test("no interval passes the bounds of a measure or a score", async () => {
  const args = [
    ...["simulate", "--seed", "1", "--matches", "2", ...SMALL],
    ...sets("define.measures.right=position.x > 80", "score=2 * flock.right - 1"),
  ];
  const { matches } = await json(...args);
  const { cells } = await json(...args, "--vary", "flocks.blue.sight=12");
  for (const [name, least] of [
    ["right", 0],
    ["polarisation", 0],
    ["score", -1],
  ]) {
    const [a, b] = matches.map(({ flocks }) => flocks.blue[name]);
    // Student's t for two values is 12.706.
    const [low, high] = [-1, 1].map((side) => (a + b) / 2 + (side * 12.706 * Math.abs(a - b)) / 2);
    expect(low < least || high > 1).toBe(true);
    expect(cells[0].flocks.blue[name]).toMatchObject({
      low: expect.closeTo(Math.max(least, low), 3),
      high: expect.closeTo(Math.min(1, high), 3),
    });
  }
  expect(await text(...args)).toMatch(/right +\S+ \(0 to 1\)/);
  const set = { "world.duration": 5 };
  const { measures } = await flockwork.compare("hand-tuned", undefined, {
    matches: 4,
    seed: 1,
    set,
  });
  const ends = Object.values(measures).flatMap(({ first }) => first.low);
  expect(Math.min(...ends)).toBe(0);
});

test("no setting is called lost if it is a gene, or a weight of 0 that an export has added", async () => {
  const own = sets("score=flock.polarisation", "flocks.blue.ranges.sight=[4,30]");
  const brief = ["--seed", "1", "--generations", "1"];
  await json("evolve", "classic", ...SMALL, ...own, ...brief, "--out", "seeing.flock");
  writeFileSync(path("seeing.json"), await text("export", "seeing.flock", "--table", "experiment"));
  await json("evolve", "seeing.json", ...brief, "--out", "twin.flock");
  const warnings = async (...args) => (await run(...args)).stderr;
  expect(await warnings("compare", "seeing.flock", "twin.flock")).toBe("");
  const simulate = ["simulate", "seeing.json", "--flock", "seeing.flock", "--set"];
  expect(await warnings(...simulate, "flocks.blue.sight=9")).toBe("");
  expect(await warnings(...simulate, "flocks.blue.view=90")).toContain("flocks.blue.view");
});
