// Runs in which several flocks evolve.

import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { SMALL, sets } from "../cli.testing.ts";
import { audit } from "./audit.testing.ts";
import { marksOn } from "./marks.testing.ts";
import { csvRows, headlineMargin, stage } from "./stage.testing.ts";

const {
  path,
  text,
  json,
  page,
  serve,
  see,
  press,
  field,
  follow,
  picture,
  saved,
  downloaded,
  clickOn,
  playedOut,
} = stage();
const THREE = {
  extends: "confusion",
  world: { duration: 15, width: 50, height: 50 },
  flocks: {
    blue: { size: 12, start: { x: 25, y: 25, width: 50, height: 50 } },
    green: { size: 8, evolve: true, start: { x: 25, y: 25, width: 50, height: 50 } },
    hawks: { size: 2, hunts: { flocks: ["blue", "green"] } },
  },
  // This search starts from random genomes, so no champion is the hand-tuned one.
  ga: { strategy: "ga", init: "random", population: 7, matches: 2 },
  test: { matches: 8 },
};
let [address, run] = ["", {}];
const visit = (route) => page.goto(`${address}#/${route}`);
const margin = async () => Number(await page.locator(".stat strong").first().textContent());
const hash = () => page.locator(".scoreboard code").first().textContent();
const firstSeed = async () =>
  /seed (\d+)/.exec(await field("Match").locator("option").first().textContent())[1];

beforeAll(async () => {
  writeFileSync(path("three.json"), JSON.stringify(THREE));
  const flags = ["--seed", "1", "--generations", "4"];
  run = await json("evolve", "three.json", ...flags, "--out", "three.flock");
  await json("evolve", ...SMALL, ...flags, ...sets("flocks.red.evolve=true"), "--out", "co.flock");
  const hunting = sets("predators.evolve=true", "predators.score=flock.catches");
  await json("evolve", "survival", ...SMALL, ...flags, ...hunting, "--out", "survival.flock");
  address = await serve("view");
});

test("the list and the Overview give each evolving flock its own verdict", async () => {
  await page.goto(address);
  const row = page.locator("tr", { hasText: "three.flock" });
  await row.getByText("hawks: ").waitFor();
  expect((await row.locator(".estimate").allTextContents()).map(Number.parseFloat)).toEqual(
    Object.values(run.champions).map((one) => Number(one.test.margin.mean.toPrecision(3))),
  );
  await follow("three.flock");
  for (const [flock, champion] of Object.entries(run.champions)) {
    await field("Evolving flock").selectOption(flock);
    await see(`Watch the ${flock} champion`);
    expect(await margin()).toBe(headlineMargin(champion.test));
  }
  await follow("Phenotype");
  expect(await field("Evolving flock").inputValue()).toBe(Object.keys(run.champions).at(-1));
});

test("a flock's races are heat maps of the stored scores, with the command line's sentences", async () => {
  await visit("run/three.flock?flock=hawks");
  const races = run.races.filter(({ sides }) => sides.some(({ flock }) => flock === "hawks"));
  await picture("The score of hawks against green").waitFor();
  const sentences = await page.locator(".race").allTextContents();
  const printed = (await text("race", "three.flock")).replace(/\s+/g, " ");
  expect([races.length, sentences.length]).toEqual([2, 4]);
  for (const sentence of sentences) expect(printed).toContain(sentence);
  for (const { generations, sides } of races)
    for (const { flock, against, scores } of sides) {
      const rows = csvRows(await saved(`The score of ${flock} against ${against}`, "CSV")).slice(1);
      expect(rows.map((row) => row.map(Number))).toEqual(
        scores.flatMap((row, y) => row.map((score, x) => [generations[y], generations[x], score])),
      );
    }
});

test("a click on a cell replays the matches that its score is the mean of, in a report too", async () => {
  await text("report", "three.flock", "--out", "three.html");
  await page.goto(`${pathToFileURL(path("three.html"))}#/run/three.flock`);
  const race = run.races.find(
    ({ sides }) => sides.map(({ flock }) => flock).join() === "blue,hawks",
  );
  const [row, column] = [3, 1];
  const cells = await marksOn(picture("The score of hawks against blue"), "boxes");
  await clickOn(cells[row * race.generations.length + column]);
  const scoreboard = page.locator(".scoreboard p", { hasText: "hawks of generation 3" });
  await picture("blue of generation 1").waitFor();
  expect(await field("Match").locator("option").count()).toBe(race.seeds);
  let catches = 0;
  for (let match = 0; match < race.seeds; match++) {
    const before = await hash();
    await field("Match").selectOption({ index: match });
    if (match > 0) await expect.poll(hash).not.toBe(before);
    await field("Step").fill(await field("Step").getAttribute("max"));
    await see("15.0 s");
    catches += Number(/(\d+) catch/.exec(await scoreboard.locator("span").textContent())[1]);
  }
  expect(catches).toBeGreaterThan(0);
  expect(catches / race.seeds).toBe(race.sides[1].scores[row][column]);
});

test("a run that has no race, or no test of a champion, says so, and the page tests it", async () => {
  await page.route("**/api/runs/co.flock", async (route) => {
    const detail = await (await route.fetch()).json();
    detail.summary.races = undefined;
    detail.summary.champions.red.test = null;
    detail.sides[1].testMatches = [];
    await route.fulfill({ json: detail });
  });
  await visit("run/co.flock?flock=red");
  await see("flockwork race co.flock");
  await see("An older release finished this run, and did not test this champion.");
  await see("Win rate");
  await follow("Watch the red champion");
  await picture("In generation").waitFor();
  await see("✓ Matches the run’s hash");
  await page.unrouteAll({ behavior: "wait" });
});

test.each([
  ["three", "hawks", "blue champion, hawks champion, green champion"],
  ["survival", "predators", "blue champion, red, predators champion"],
])("in %s, the test and training matches of %s replay to their hashes", async (id, flock, cast) => {
  await visit(`run/${id}.flock/replay?flock=${flock}`);
  await picture(`A test match: ${cast}`).waitFor();
  await see("✓ Matches the run’s hash");
  await follow("Generation");
  await follow("Rank 2,");
  await picture(`an earlier best of blue`).waitFor();
  await see(`${flock} (genome`);
  await see("✓ Matches the run’s hash");
});

test.each([
  ["three", "hawks"],
  ["co", "red"],
])("in %s, the losses of %s are those that explain gives", async (id, flock) => {
  await visit(`run/${id}.flock/alleles?flock=${flock}`);
  const { traits } = await json("explain", `${id}.flock@${flock}`);
  await page.locator(".loss").first().waitFor();
  await playedOut();
  expect(traits.some(({ loss }) => loss.mean !== 0)).toBe(true);
  for (const { name, loss } of traits) {
    const shown = page.locator(".summary tr", { hasText: name }).locator(".estimate");
    expect(Number.parseFloat(await shown.textContent())).toBe(Number(loss.mean.toPrecision(3)));
  }
});

test("Compare judges a flock among the other champions, as the command line does", async () => {
  await visit("run/three.flock/compare?flock=hawks&first=champion&second=hand-tuned&matches=40");
  await press("Compare");
  await see("blue had the genes of the run's blue champion");
  const printed = headlineMargin(await json("compare", "three.flock@hawks", "--matches", "40"));
  expect([await margin(), printed === 0]).toEqual([printed, false]);
  await field("chase.lead").fill("0.5");
  await picture("hawks (flock you tuned)").waitFor();
  writeFileSync(path("tuned.json"), await downloaded("Download genome"));
  await field("Second flock").selectOption("The hawks champion");
  await picture(/you tuned.*hawks champion/).waitFor();
  await press("Compare");
  expect(await margin()).toBe(
    headlineMargin(await json("compare", "tuned.json", "three.flock@hawks", "--matches", "40")),
  );
  await field("Evolving flock").selectOption("green");
  await field("school.cohere").waitFor();
  expect(page.url()).not.toContain("genes=");
});

test("Settings has every flock, and downloads what export gives", async () => {
  await visit("run/three.flock/settings?flock=hawks");
  expect(await page.locator('dt:has-text("flocks.green.size") + dd').textContent()).toBe("8");
  expect(JSON.parse(await downloaded("Download the champions for a game"))).toEqual(
    await json("export", "three.flock", "--table", "game"),
  );
  expect(await json("export", "three.flock@hawks", "--table", "champion")).toMatchObject(
    JSON.parse(await downloaded("Download the hawks champion’s genome")),
  );
});

test("a tournament of hunters replays among the champions that it was played with", async () => {
  await json("tournament", "three.flock@hawks", "hand-tuned", "--out", "hawks.tournament.json");
  await visit("tournament/hawks.tournament.json");
  await see("Each flew as hawks");
  await page.locator('a[href$="first=0&second=1"]').click();
  await picture("hawks (three.flock@hawks)").waitFor();
  const seed = await firstSeed();
  const { matches } = await json("simulate", "--flock", "three.flock@hawks", "--seed", seed);
  expect(await hash()).toBe(matches[0].hash);
});

test("a sweep has margins and learning curves for every evolving flock", async () => {
  const varied = ["--vary", "flocks.hawks.hunts.rest=1,3", "--repeats", "2", "--generations", "2"];
  const { cells } = await json("sweep", "three.json", "--seed", "1", ...varied, "--out", "rests");
  await visit("sweep/rests");
  const margins = await saved("Test margins in fitness of each combination, for hawks", "CSV");
  const means = csvRows(margins).filter(([series]) => series === "mean");
  expect(means.map((row) => Number(row[1]))).toEqual(cells.map(({ others }) => others.hawks.mean));
  const curves = csvRows(await saved("Learning curves of each combination, for hawks", "CSV"));
  const [, file] = curves[1];
  const { champions } = await json("show", `rests/${file}`);
  expect(Number(curves.findLast((row) => row[1] === file).at(-1))).toBe(
    champions.hawks.validation.margin.mean,
  );
});

test.each([
  ["run/three.flock?flock=hawks", "light", 1366],
  ["run/three.flock?flock=green", "dark", 390],
  ["run/three.flock/alleles?flock=hawks", "dark", 1366],
  ["run/three.flock/compare?flock=hawks", "light", 390],
  ["run/survival.flock/phenotype?flock=predators", "light", 390],
  ["run/survival.flock/settings?flock=predators", "dark", 390],
])("#/%s fits and can be read: %s, %i wide", (route, colorScheme, width) =>
  audit(page, `${address}#/${route}`, { colorScheme, width, height: 768 }),
);
