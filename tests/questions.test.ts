// A question of the user's own, from the file to the run, the queue, the dashboard and a game.

import { writeFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { createWorld } from "../dist/browser.js";
import { evolve } from "../dist/index.js";
import { SMALL, sets, workspace } from "./cli.testing.ts";
import { launchBrowser } from "./system/browser.ts";
import { RedisServer } from "./system/redis.ts";

const { path, start, run, text, json } = workspace();
const OWN = `
define:
  forces:
    huddle:
      genes: { gain: 2, bias: { value: 0, min: -4, max: 4 } }
      senses: { close: { of: neighbours, range: 6, falloff: inverse, keep: 4 } }
      memory: { whim: { start: gauss(), next: "0.9 * mean(close, other.whim) + 0.1 * gauss()" } }
      let: { aside: "rotate(neighbours.centre, random + whim)" }
      force: "close.count > 2 ? gain * unit(close.push) : bias * aside + ahead.normal / ahead.distance"
  measures:
    comfort: ramp(length(neighbours.nearest), 1.5, 2)
  cues:
    vigour: mean(neighbours, health - other.health) + huddle.whim
flocks:
  blue:
    forces: [huddle, matching, food]
    cues: [vigour]
    smoothing: 0.5
    frozen: [food]
    ranges: { sight: [4, 30], huddle.close: [1, 9] }
randomise: { food.patches: [3, 12], world.width: [100, 300] }
world: { settle: 1 }
score: flock.comfort * flock.polarisation
`;
const evolving = (out, generations, ...more) =>
  json(
    "evolve",
    "own.yaml",
    ...SMALL,
    "--seed",
    "1",
    "--generations",
    generations,
    "--out",
    out,
    ...more,
  );
let own = null;

beforeAll(async () => {
  writeFileSync(path("own.yaml"), OWN);
  own = await evolving("own.flock", "6");
});

test("formulas, cues, ranges and a drawn world are stored, and verify, resume and export whole", async () => {
  expect(own.champion.genes).toMatchObject({
    "food.near": 36,
    "food.vigour": 0,
    sight: expect.any(Number),
  });
  expect(own.test.measures.comfort.first.mean).toBeGreaterThan(0);
  expect(await json("replay", "own.flock", "--verify", "--all")).toMatchObject({ verified: true });
  await evolving("half.flock", "3");
  expect((await json("resume", "half.flock", "--generations", "6")).digest).toBe(own.digest);
  writeFileSync(path("again.json"), await text("export", "own.flock", "--table", "experiment"));
  expect((await json("evolve", "again.json", "--out", "again.flock")).digest).toBe(own.digest);
  const bins = await json("export", "own.flock", "--table", "alleles");
  expect(bins.filter(({ gene }) => gene.startsWith("food."))).toEqual([]);
  expect(bins.some(({ gene, high }) => gene === "huddle.bias" && high < 0)).toBe(true);
});

test("they give the same digest through Redis", async () => {
  const redis = await RedisServer.onFreePort();
  await redis.start();
  try {
    await start("worker", "--redis", redis.url, "--workers", "1").said(/Serving/);
    expect((await evolving("far.flock", "6", "--redis", redis.url)).digest).toBe(own.digest);
  } finally {
    await redis.kill();
  }
});

test("they give the same hash in the browser entry, though its genes are set at every step", async () => {
  const experiment = JSON.parse(await text("export", "own.flock", "--table", "experiment"));
  const world = createWorld({ experiment, blue: own.champion, seed: 5 });
  while (!world.over) {
    // It wires the world anew, which has to keep every boid's memory and its last force.
    world.setGenes("blue", own.champion);
    world.step();
  }
  expect(world.hash()).toBe(
    (await json("simulate", "--flock", "own.flock", "--seed", "5")).matches[0].hash,
  );
});

test("the dashboard charts, replays and tunes them", async () => {
  const [address] = await start("view", "own.flock", "--no-open", "--port", "0").said(
    /http[^#\s]+/,
  );
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    const visit = async (view, words) => {
      await page.goto(`${address}#/run/own.flock/${view}`);
      await page.getByText(words).first().waitFor();
    };
    await visit("alleles", /they have no chart: food.far/);
    await page.getByRole("heading", { name: "huddle.bias" }).waitFor();
    await visit("replay", "Matches the run’s hash");
    await visit("compare", "Tune the first flock");
    expect(await page.getByLabel("food.near", { exact: true }).isDisabled()).toBe(true);
    await page.getByLabel("huddle.bias", { exact: true }).fill("0.25");
    await expect
      .poll(() => page.getByLabel("huddle.bias", { exact: true }).getAttribute("aria-valuetext"))
      .toBe("-2");
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});

test.each(["ga", "cma-es", "random"])(
  "one generation of %s after --from has the source's champion, in the source's experiment",
  async (strategy) => {
    const warm = await json(
      "evolve",
      "--from",
      "own.flock",
      ...sets(`ga.strategy=${strategy}`),
      "--generations",
      "1",
      "--seed",
      "1",
      "--out",
      `${strategy}.flock`,
    );
    expect([warm.champion.genes, warm.test.byFitness]).toEqual([
      own.champion.genes,
      own.test.byFitness,
    ]);
  },
);

test("resume --set points to --from, which names the genes that a change leaves over", async () => {
  const change = sets("flocks.blue.forces=[huddle]");
  expect(await run("resume", "own.flock", ...change)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("evolve --from own.flock --set"),
  });
  const changed = await run(
    "evolve",
    "--from",
    "own.flock",
    ...change,
    "--generations",
    "2",
    "--out",
    "changed.flock",
  );
  expect(changed).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/left out.*matching.gain, food.far/),
  });
});

test("the library starts from genes, and champions with an evolved sight can meet", async () => {
  const set = {
    "world.duration": 2,
    "test.matches": 4,
    "ga.population": 4,
    "flocks.blue.ranges": { sight: [4, 30] },
  };
  const { champion } = await evolve({
    from: { genes: { sight: 5 } },
    set,
    generations: 1,
    out: path("sight.flock"),
  });
  expect(champion.genes.sight).toBe(5);
  expect((await json("compare", "sight.flock", "sight.flock")).margin.mean).toBeCloseTo(0, 9);
  await json("evolve", ...SMALL, "--for", "1ms", "--out", "plain.flock");
  expect((await json("compare", "plain.flock", "sight.flock")).matches).toBe(8);
  // The run that it starts from had no limit but the clock.
  const rivalled = await json(
    "evolve",
    "--from",
    "plain.flock",
    "--rival",
    "sight.flock",
    "--out",
    "rivalled.flock",
  );
  expect(rivalled.generations).toBe(40);
});

test("simulate varies a gene of a champion, and shows the score", async () => {
  const { cells } = await json(
    "simulate",
    "--flock",
    "own.flock",
    "--vary",
    "flocks.blue.sight=0,30",
  );
  const [blind, sighted] = cells.map(({ flocks }) => flocks.blue);
  expect([blind.comfort.mean, blind.alone.mean]).toEqual([0, 1]);
  expect(sighted.score.mean).toBeCloseTo(sighted.comfort.mean * sighted.polarisation.mean, 12);
  expect(sighted.score.mean).toBeGreaterThan(0);
});

test.each([
  [
    { randomise: { "flocks.blue.mass": [1] } },
    "randomise.flocks.blue.mass: found [1]; allowed: [least, most]",
  ],
  [
    { randomise: { "food.patchs": [1, 2] } },
    "randomise.food.patchs: no number of the world has this key",
  ],
  [{ flocks: { blue: { ranges: { sihgt: [1, 2] } } } }, "flocks.blue.ranges.sihgt"],
  [{ flocks: { blue: { cues: ["a"] } } }, "which is no cue"],
  [{ define: { forces: { a: { formula: "velocity" } } } }, "define.forces.a.formula: unknown key"],
  [
    { define: { forces: { a: { force: "g * velocity", genes: { g: { min: 0, max: 1 } } } } } },
    "genes.g",
  ],
  [
    {
      define: { forces: { a: { force: "s.push", senses: { s: { of: "neighbors", range: 1 } } } } },
    },
    "senses.s.of",
  ],
  [
    { define: { measures: { a: "1 + sped" } } },
    'define.measures.a: character 5: unknown name "sped"',
  ],
])("the browser entry refuses %j", (experiment, message) => {
  expect(() => createWorld({ experiment })).toThrow(message);
});

test("simulate varies a gene by its short name, and writes the means as CSV", async () => {
  const command = [
    "simulate",
    "vicsek",
    "--vary",
    "vicsek.noise=0,3",
    "--seed",
    "1",
    "--matches",
    "2",
    "--measure",
    "score",
  ];
  const { cells } = await json(...command);
  const rows = cells.map(({ values, flocks: { blue } }) => {
    expect(Object.keys(blue)).toEqual(["score"]);
    return [
      values["vicsek.noise"],
      "blue",
      "score",
      2,
      blue.score.mean,
      blue.score.low,
      blue.score.high,
    ].join();
  });
  expect(await text(...command, "--format", "csv")).toBe(
    `vicsek.noise,flock,measure,matches,mean,low,high\n${rows.join("\n")}\n`,
  );
  // Whole order is as far as can be from the half order that the score asks for.
  expect(cells[0].flocks.blue.score.mean).toBeCloseTo(0, 2);
});
