// What a newcomer needs from a run's pages.

import { writeFileSync } from "node:fs";
import Database from "better-sqlite3";
import { beforeAll, expect, test } from "vitest";
import { SMALL, sets } from "../cli.testing.ts";
import { marksOn, wordOn } from "./marks.testing.ts";
import { csvRows, headlineMargin, stage } from "./stage.testing.ts";

const { path, json, text, page, serve, see, press, field, picture, saved, playedOut } = stage();
let [address, own] = ["", null];
const visit = (view) => page.goto(`${address}#/run/${view}`);
const three = (value) => String(Number(value.toPrecision(3)));

beforeAll(async () => {
  writeFileSync(
    path("own.yaml"),
    `extends: blank
world: { duration: 6 }
define:
  forces: { spring: { genes: { gain: 0.5 }, force: gain * neighbours.nearest } }
  measures: { pace: speed }
flocks: { blue: { size: 20, forces: [spring] } }
score: flock.pace - flock.spacing
ga: { population: 6, matches: 1, generations: 4 }
test: { matches: 24 }
`,
  );
  own = await json("evolve", "own.yaml", "--seed", "1", "--out", "own.flock");
  await json(
    "evolve",
    "own.yaml",
    "--seed",
    "2",
    ...sets("ga.population=12", "ga.generations=2"),
    "--out",
    "wide.flock",
  );
  await json(
    "evolve",
    ...SMALL,
    "--seed",
    "1",
    ...sets("world.duration=0.1", "ga.population=2", "ga.matches=1"),
    "--generations",
    "900",
    "--out",
    "long.flock",
  );
  await text("copy", "own.flock", "night.flock");
  new Database(path("night.flock"))
    .exec(
      `DELETE FROM run WHERE key = 'test'; UPDATE run SET value = json_set(value, '$.status', 'interrupted') WHERE key = 'state'`,
    )
    .close();
  address = await serve("view");
});

test("an interrupted run is tested in the page, with the command that goes on, and a reload plays nothing again", async () => {
  await visit("night.flock");
  await see("flockwork resume night.flock");
  await see("A flock of 20 flies for 6 s in each match.");
  await picture("One match of the champion").waitFor();
  const settled = async () => {
    await see("24 matches");
    await picture("pace by generation").waitFor();
    await playedOut();
  };
  await settled();
  await see(String(headlineMargin(await json("compare", "night.flock"))));
  await page.addInitScript(() => {
    Worker.prototype.postMessage = () => console.error("A match was played again.");
  });
  await page.reload();
  await settled();
});

test("the losses come as early estimates first", async () => {
  // Only the first estimate's matches are answered: 4 seeds, for the champion, its opponent and its one trait put back.
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    const seeds = new Set();
    Worker.prototype.postMessage = function (batch) {
      for (const { seed } of batch.fixtures) seeds.add(seed);
      if (seeds.size <= 4) postMessage.call(this, batch);
    };
  });
  await visit("own.flock/alleles");
  await see("These are early estimates");
  await see("from the same 4 random starts");
});

test("a drag zooms into a long run, and shows every generation there", async () => {
  await visit("long.flock");
  const name = "Best and mean fitness by generation";
  const [from, to] = await Promise.all(["200", "400"].map((word) => wordOn(picture(name), word)));
  await page.mouse.move(from.x, from.y - 60);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y - 60, { steps: 3 });
  await page.mouse.up();
  await expect
    .poll(async () => Math.abs((await field("From generation").inputValue()) - 200))
    .toBeLessThan(5);
  const inside = async () =>
    csvRows(await saved(name, "CSV")).filter(
      ([series, x]) => series === "best" && x >= 210 && x < 390,
    ).length;
  await expect.poll(inside).toBe(180);
  await press("Show the whole run");
  await see("400 evenly spaced generations");
});

test("a chart's points can be read and followed with the keyboard, and have tooltips", async () => {
  await visit("own.flock");
  const chart = picture("Diversity by generation");
  await wordOn(chart, "generation");
  for (const key of ["ArrowRight", "ArrowRight"]) await chart.press(key);
  await page.getByText(/^diversity, generation 1, spread/).waitFor({ state: "attached" });
  expect(await wordOn(chart, "generation 1")).toBeDefined();
  await chart.press("Enter");
  await picture("Parallel coordinates of generation 1").waitFor();
});

test("the champion is marked on the wall of its own generation, and joins that of any other", async () => {
  const { generation, slot } = own.champion;
  await visit(`own.flock/generation?g=${generation}`);
  await picture(`genome ${slot}, the champion`).waitFor();
  expect(
    (await marksOn(picture("Fitness against"), "dots")).filter(({ radius }) => radius === 6),
  ).toHaveLength(1);
  await visit(`own.flock/generation?g=${(generation + 1) % 4}`);
  await picture(`The champion, which is from generation ${generation}`).waitFor();
});

test("an overlaid run is drawn in shares, with its generation", async () => {
  await visit("own.flock/alleles?with=wide.flock");
  const rows = csvRows(await saved("Histogram of the", "CSV")).slice(1);
  const totalOf = (name) =>
    rows
      .filter(([series]) => series === `"${name}"`)
      .reduce((sum, row) => sum + Number(row.at(-1)), 0);
  expect(["own.flock, generation 3", "wide.flock, generation 1"].map(totalOf)).toEqual([
    expect.closeTo(100),
    expect.closeTo(100),
  ]);
});

test("a user's own score and measure stand beside a match, and their force has its true curve", async () => {
  await visit("own.flock/compare?seed=5");
  const { pace, spacing } = (await json("simulate", "--flock", "own.flock", "--seed", "5"))
    .matches[0].flocks.blue;
  await page
    .getByRole("row", { name: /^score/ })
    .getByText(three(pace - spacing), { exact: true })
    .waitFor();
  await page.getByRole("row", { name: /^pace/ }).getByText(three(pace), { exact: true }).waitFor();
  await visit("own.flock/phenotype");
  const [, ...points] = csvRows(await saved("The size of spring against distance", "CSV"));
  const gains = { champion: own.champion.genes["spring.gain"], "hand-tuned": 0.5 };
  expect(points.length).toBeGreaterThan(20);
  for (const [series, distance, size] of points)
    expect(size / distance / gains[series]).toBeCloseTo(1, 3);
});

test("Settings leads with what differs from the preset, and Compare's panel is not cut off", async () => {
  await visit("long.flock/settings");
  await see("What differs from the preset contest");
  expect(await page.locator(".changes tbody th").allTextContents()).toEqual([
    "world.duration",
    "flocks.blue.size",
    "flocks.red.size",
    "ga.population",
    "ga.generations",
    "ga.matches",
    "test.matches",
  ]);
  await visit("long.flock/compare");
  await see("Reset world");
  expect(
    await page.locator(".panel").evaluate((panel) => panel.scrollHeight - panel.clientHeight),
  ).toBe(0);
});
