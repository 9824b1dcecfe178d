import { readFileSync, writeFileSync } from "node:fs";
import Database from "better-sqlite3";
import { beforeAll, expect, test } from "vitest";
import { SMALL, workspace } from "./cli.testing.ts";

const { path, run, text, json } = workspace();
const evolve = (out, ...more) =>
  json("evolve", ...SMALL, "--seed", "1", "--generations", "5", "--out", out, ...more);
let summary = null;
beforeAll(async () => {
  summary = await evolve("a.flock", "--workers", "1");
});

test("the digest is the same with 1, 2 and 3 workers, and differs with the seed", async () => {
  for (const workers of ["2", "3"]) {
    const { digest, champion, test } = await evolve(`w${workers}.flock`, "--workers", workers);
    expect({ digest, champion, test }).toEqual({
      digest: summary.digest,
      champion: summary.champion,
      test: summary.test,
    });
  }
  expect((await evolve("other.flock", "--seed", "2")).digest).not.toBe(summary.digest);
});

test("show and compare repeat what evolve found", async () => {
  expect(summary).toMatchObject({ status: "finished", generations: 5 });
  expect(await json("show", "a.flock")).toEqual(summary);
  expect(await json("compare", "a.flock")).toMatchObject(summary.test);
  expect(await text("show", "a.flock")).toMatch(
    /margin[\s\S]*win rate[\s\S]*spacing[\s\S]*6 traits[\s\S]*flockwork \w+ a.flock/,
  );
  expect(await text("compare", "a.flock@0", "a.flock@0")).toContain("no clear difference");
});

test("replay --verify reproduces every generation, in a shared arena too", async () => {
  expect(await json("replay", "a.flock", "--verify", "--all")).toEqual({
    verified: true,
    matches: 5 * 16 + 8,
    mismatches: [],
  });
  await json(
    "evolve",
    "hunter-2019",
    "--generations",
    "3",
    "--set",
    "world.duration=5",
    "--set",
    "test.matches=4",
    "--out",
    "h.flock",
  );
  expect(await json("replay", "h.flock", "--verify", "--generation", "2")).toMatchObject({
    verified: true,
    matches: 4,
  });
});

test("replay --verify notices a changed genome", async () => {
  writeFileSync(path("changed.flock"), readFileSync(path("a.flock")));
  const database = new Database(path("changed.flock"));
  database.exec(
    "UPDATE genomes SET alleles = (SELECT alleles FROM genomes LIMIT 1) WHERE generation = 0 AND slot = 3",
  );
  database.close();
  const { code, stdout } = await run("replay", "changed.flock", "--verify", "--generation", "0");
  expect([code, stdout]).toEqual([1, expect.stringContaining("2 of 16 matches")]);
});

test("a trace holds the match that simulate reports, in numbers that read back exactly", async () => {
  const [match] = (await json("simulate", "--flock", "a.flock", "--seed", "7", "--trace", "t.csv"))
    .matches;
  expect(
    (await json("simulate", "--flock", "a.flock", "--seed", "6", "--matches", "2")).matches[1],
  ).toEqual(match);
  const [header, ...rows] = readFileSync(path("t.csv"), "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  expect(header.join()).toBe("step,kind,flock,id,x,y,vx,vy,health");
  const boids = rows.filter((row) => row[1] === "boid");
  expect(boids.filter((row) => row[0] < match.steps)).toHaveLength(match.boidSteps);
  const last = boids.filter((row) => +row[0] === match.steps && row[2] === "blue");
  expect(last.reduce((sum, row) => sum + +row[8], 0) / 10).toBe(match.flocks.blue.health);
  expect(rows.filter((row) => row[0] === "0" && row[1] === "food")).toHaveLength(6);
});

test.each([
  [["evolve", "contets"], 'Did you mean "contest"'],
  [["evolve", "--out", "a.flock"], "never overwritten"],
  [["evolve", "a.flock"], "flockwork resume a.flock"],
  [["simulate", "a.flock"], "--table experiment"],
  [["tournament", "a.flock", "a.flock"], "each once"],
  [["sweep", "--vary", "ga.generations=null,2", "--out", "endless"], "must end"],
  [["evolve", "--out", "a.db"], "ends in .flock"],
  [["evolve", "--for", "8"], "with units"],
  [["evolve", "--workers", "0"], "from 1 to 256"],
  [["evolve", "--set", "ga.population"], "path=value"],
  [["evolve", "--generatoins", "3"], "--generations"],
  [["compare", "a.flock@9"], "It has 0 to 4"],
  [["compare", "missing.json"], "no such file"],
  [["simulate", "--trace", "a.flock"], "never overwritten"],
  [["resume", "a.flock", "--generations", "2"], "total to reach"],
  [["resume", "a.flock", "--target", "60"], "Add --generations or --for"],
  [["compare", "a.flock", "--set", "extends=maze"], "brings its own complete experiment"],
  [["export", "a.flock", "--table", "genome"], 'Did you mean "genomes"'],
])("%j is bad input, with no stack trace", async (args, cause) => {
  const { code, stdout, stderr } = await run(...args);
  expect({ code, stdout, stderr }).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(cause),
  });
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("the last generation gets its challenge, whatever validation has spent", async () => {
  const poor = ["--set", "validation.share=0.001"];
  const short = await evolve("poor.flock", ...poor);
  const rows = await json("export", "poor.flock", "--table", "generations");
  expect(rows.map((row) => row.championGeneration)).toEqual([0, 0, 0, 0, 0]);
  expect(short.champion.lastChallenge).toBe(4);
  expect(await json("compare", "poor.flock")).toMatchObject(short.test);
  // It leaves no trace in a run that goes on.
  const { digest, champion, test, matches } = await evolve(
    "poor-whole.flock",
    ...poor,
    "--generations",
    "9",
  );
  expect(await json("resume", "poor.flock", "--generations", "9")).toMatchObject({
    digest,
    champion,
    test,
    matches,
  });
});

test("an exported experiment evolves to the same digest, whatever the order of its terms", async () => {
  const small = [
    "world.duration=20",
    "ga.population=6",
    "test.matches=4",
    "fitness={spacing: -0.7, groups: -0.3, self: 0.37}",
  ];
  const { digest } = await json(
    "evolve",
    "predators",
    ...small.flatMap((set) => ["--set", set]),
    "--seed",
    "1",
    "--generations",
    "3",
    "--out",
    "order.flock",
  );
  writeFileSync(path("order.json"), await text("export", "order.flock", "--table", "experiment"));
  expect((await json("evolve", "order.json")).digest).toBe(digest);
});

test.each(["world:\n\twidth: 90\n", "flocks:\n  \tblue:\n\t\tsize: 9\n"])(
  "%j is told about its tabs, and of nothing else",
  async (yaml) => {
    writeFileSync(path("tabs.yaml"), yaml);
    expect((await run("simulate", "tabs.yaml")).stderr).toBe(
      "error: tabs.yaml:2: This line is indented with a tab. YAML needs spaces.\n",
    );
  },
);
