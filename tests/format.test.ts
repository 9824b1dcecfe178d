// These fixtures are never made again: they stand for all that users have stored.

import { copyFileSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import { readTournament } from "@flockwork/lab";
import { expect, test } from "vitest";
import { createWorld } from "../dist/browser.js";
import { SMALL, workspace } from "./cli.testing.ts";

const { path, text, json } = workspace();
/** The digest that release 1.0.0 gave weighted.flock after six generations. */
const WEIGHTED_AT_SIX = "722f096a4c15194a8b1b903b65e6b038c77d8c7a8b977eedf18f610c2e287c65";
const fixture = new URL("fixtures/format-1.flock", import.meta.url);

test("a run of format 1 opens unchanged, verifies, and resumes as if it were new", async () => {
  copyFileSync(fixture, path("old.flock"));
  expect(await json("show", "old.flock")).toMatchObject({
    status: "finished",
    generations: 3,
    seed: 1,
  });
  expect(await json("replay", "old.flock", "--verify", "--all")).toMatchObject({
    verified: true,
    matches: 56,
  });
  expect(readFileSync(path("old.flock")).equals(readFileSync(fixture))).toBe(true);
  const { digest, champion, test } = await json(
    "evolve",
    ...SMALL,
    "--seed",
    "1",
    "--generations",
    "6",
  );
  expect(await json("resume", "old.flock", "--generations", "6")).toMatchObject({
    digest,
    champion,
    test,
  });
});

/** A copy of a file or folder that a release wrote. */
function stored(name, release = "1.0.0", copy = name) {
  cpSync(new URL(`fixtures/${release}/${name}`, import.meta.url), path(copy), { recursive: true });
  return copy;
}

test("a resume with nothing to do leaves a file of format 1 as it is", async () => {
  copyFileSync(fixture, path("done.flock"));
  expect(await text("resume", "done.flock")).toContain("done.flock: finished");
  expect(await json("resume", "done.flock", "--generations", "3")).toMatchObject({
    generations: 3,
  });
  expect(readFileSync(path("done.flock")).equals(readFileSync(fixture))).toBe(true);
});

test("a run of 1.1.0 keeps its quirks, also when exported, and a new run from it has none", async () => {
  const run = stored("names.flock", "1.1.0");
  expect(await text("show", run)).toMatch(/not on equal terms[\s\S]*flockwork\s+compare/);
  expect(await text("show", run)).toMatch(/set\s+quirks.stillPrey\s+to\s+false/);
  const exported = await json("export", run, "--table", "experiment");
  expect(exported.quirks).toMatchObject({ stillPrey: true, predatorsLikeBlue: true });
  expect(exported.define.cues.floor).toBe("max(2,speed) - 3");
  writeFileSync(path("names.json"), JSON.stringify(exported));
  expect((await json("evolve", "names.json")).digest).toBe((await json("show", run)).digest);
  await text("evolve", "--from", run, "--generations", "1", "--out", "next.flock");
  const { quirks } = await json("export", "next.flock", "--table", "experiment");
  expect(Object.values(quirks)).not.toContain(true);
});

test("a game that 1.1.0 exported plays as it did then", () => {
  const world = createWorld(
    JSON.parse(readFileSync(new URL("fixtures/1.1.0/game.json", import.meta.url))),
  );
  for (let step = 0; step < 20; step++) world.step();
  expect(world.hash()).toBe("365ca316005ef687");
});

test("a sweep of 1.1.0 goes on as its release would have, and its tournament opens", async () => {
  const yaml = readFileSync(new URL("fixtures/1.1.0/names.yaml", import.meta.url), "utf8");
  writeFileSync(path("names.yaml"), yaml.replace("max(2 speed)", "max(2, speed)"));
  const folder = stored("sweep", "1.1.0", "named");
  const plan = ["--generations", "2", "--vary", "ga.elites=0,1", "--repeats", "2"];
  await text("sweep", "names.yaml", ...plan, "--out", folder);
  expect((await json("show", `${folder}/2-1-r2.flock`)).digest).toBe(
    "34d6bb4a87941ac78d543a6c9aa587b27b9bb59d62bd1246c233100b077250b8",
  );
  const cup = path(stored("cup.tournament.json", "1.1.0", "named.tournament.json"));
  const { matrix, replay } = readTournament(cup);
  expect(matrix).toEqual(JSON.parse(readFileSync(cup, "utf8")).matrix);
  expect(replay.experiment.quirks.stillPrey).toBe(true);
});

test("a run of format 2 opens, verifies and resumes", async () => {
  copyFileSync(new URL("fixtures/format-2.flock", import.meta.url), path("two.flock"));
  expect((await json("show", "two.flock")).test.byFitness.margin.mean).toBeTypeOf("number");
  expect((await json("replay", "two.flock", "--verify", "--all")).verified).toBe(true);
  expect((await json("resume", "two.flock", "--generations", "6")).digest).toBe(WEIGHTED_AT_SIX);
});

test("a run with formulas, cues, ranges and drawn worlds keeps its bits", async () => {
  copyFileSync(new URL("fixtures/format-2-formulas.flock", import.meta.url), path("own.flock"));
  expect((await json("replay", "own.flock", "--verify", "--all")).verified).toBe(true);
  expect((await json("resume", "own.flock", "--generations", "6")).digest).toBe(
    "aab86905b1574f46289d2a7e7b50193b63c1f6dd09860cb7ec9692442b14a876",
  );
});

test("an atlas keeps its cells and its bits", async () => {
  copyFileSync(new URL("fixtures/format-2-atlas.flock", import.meta.url), path("atlas.flock"));
  const [{ cell }] = await json("export", "atlas.flock", "--table", "atlas");
  expect((await json("compare", `atlas.flock@${cell}`)).matches).toBe(4);
  expect((await json("replay", "atlas.flock", "--verify", "--all")).verified).toBe(true);
  expect((await json("resume", "atlas.flock", "--generations", "6")).digest).toBe(
    "a6aa6bef3d333fb9882d249f9e46910cacebc9d7b0734d1939a69ee691c0d777",
  );
});

test("a run whose intervals overflowed opens, and resumes to the digest that its release gave", async () => {
  const run = stored("overflowed.flock");
  expect(await text("show", run)).toContain("2.5e+199 (-∞ to ∞) fitness");
  expect(JSON.stringify(await json("export", run, "--table", "generations"))).not.toMatch(
    /"(sd|marginLow)":null/,
  );
  expect((await json("replay", run, "--verify", "--all")).verified).toBe(true);
  expect(
    (await json("resume", run, "--generations", "9", "--fitness", stored("penalty.mjs"))).digest,
  ).toBe("40fec1ec437d175127959efc9ebcadafba338860c51773b252f421d7520279e8");
});

test("a run that was tested in health alone says so, and resuming it adds the verdict in fitness", async () => {
  const run = stored("weighted.flock");
  const before = await json("show", run);
  expect(await text("show", run)).toMatch(
    /in health alone[\s\S]*no verdict in fitness[\s\S]*resume/,
  );
  const { champion, test } = await json("resume", run);
  expect([champion, test.margin]).toEqual([before.champion, before.test.margin]);
  const { first, second } = test.measures.polarisation;
  expect(test.byFitness.margin.mean).toBeCloseTo(100 * (first.mean - second.mean), 9);
  expect((await json("resume", run, "--generations", "6")).digest).toBe(WEIGHTED_AT_SIX);
  const rows = await json("export", run, "--table", "generations");
  expect([rows.length, rows[0].fitnessMargin]).toEqual([6, null]);
});

test("a release's sweep, tournament, experiment and genome still serve", async () => {
  const sweep = await json(
    "sweep",
    ...SMALL,
    "--generations",
    "2",
    "--vary",
    "ga.elites=0,1",
    "--repeats",
    "3",
    "--out",
    stored("sweep"),
  );
  for (const { margin, byFitness } of sweep.cells.flatMap(({ runs }) => runs))
    expect(byFitness).toBeCloseTo(3 * margin, 9);
  const cup = path(stored("cup.tournament.json"));
  expect(readTournament(cup)).toMatchObject(JSON.parse(readFileSync(cup, "utf8")));
  expect((await json("evolve", stored("experiment.json"), "--generations", "6")).digest).toBe(
    WEIGHTED_AT_SIX,
  );
  expect(
    (await json("compare", stored("champion.json"), "--experiment", "experiment.json")).margin,
  ).toEqual(readTournament(cup).matrix[0][1]);
});
