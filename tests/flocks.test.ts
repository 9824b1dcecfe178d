// A run of three flocks, of which two evolve, through every command.

import { readFileSync, writeFileSync } from "node:fs";
import { withRun } from "@flockwork/lab";
import { expect, test, vi } from "vitest";
import { createWorld } from "../dist/browser.js";
import { evolve as evolveRun, openRun, playMatch } from "../dist/index.js";
import { SMALL, sets, workspace } from "./cli.testing.ts";
import { RedisServer } from "./system/redis.ts";

const { path, start, run, text, json } = workspace();
writeFileSync(
  path("three.yaml"),
  `seed: 1
world: { width: 60, height: 40, duration: 10 }
flocks:
  blue: { size: 10, forces: [cohesion, food, flee], settings: { flee.range: 9 } }
  red: { size: 0 }
  green: { size: 8, forces: [cohesion, flee] }
  hawks:
    size: 2
    evolve: true
    sight: 30
    forces: [attack, repulsion]
    ranges: { hunts.reach: [1, 2] }
    hunts: { flocks: [blue, green], reach: 1.5, rest: 1, chance: 1 / victim.crowd, crowd: 3 }
    score: flock.catches - blue.health / 100
ga: { population: 6, matches: 2, generations: 12 }
test: { matches: 8 }
`,
);

const whole = await json("evolve", "three.yaml", "--workers", "1", "--out", "three.flock");
const essence = ({ digest, champions, races }) => ({ digest, champions, races });

test("it keeps its digest, champions and race across workers, a kill and Redis", async ({
  onTestFinished,
}) => {
  expect(essence(await json("evolve", "three.yaml", "--workers", "3"))).toEqual(essence(whole));

  const doomed = start("evolve", "three.yaml", "--generations", "9999", "--out", "killed.flock");
  await doomed.said(/Evolving/);
  const length = () => withRun(path("killed.flock"), (stored) => stored.length);
  await vi.waitFor(() => expect(length()).toBeGreaterThan(1), { timeout: 60_000, interval: 5 });
  doomed.child.kill("SIGKILL");
  await doomed.done;
  const total = ["--generations", String(length() + 3)];
  expect(essence(await json("resume", "killed.flock", ...total))).toEqual(
    essence(await json("evolve", "three.yaml", ...total)),
  );

  const redis = await RedisServer.onFreePort();
  onTestFinished(() => redis.kill());
  await redis.start();
  start("worker", "--redis", redis.url, "--workers", "1");
  expect(essence(await json("evolve", "three.yaml", "--redis", redis.url))).toEqual(essence(whole));
});

test("every match verifies, both tests included", async () => {
  const verify = (...scope) => json("replay", "three.flock", "--verify", ...scope);
  const [all, ending, last] = await Promise.all([
    verify("--all"),
    verify(),
    verify("--generation", "11"),
  ]);
  expect([all.verified, ending.matches - last.matches]).toEqual([true, 2 * 8]);
});

test("each champion is judged against its hand-tuned self, and compare and explain agree with that", async () => {
  expect(Object.keys(whole.champions)).toEqual(["blue", "hawks"]);
  expect(whole.champions.blue).toEqual({
    ...whole.champion,
    flock: "blue",
    tiedGenerations: whole.tiedGenerations,
    test: whole.test,
  });
  const { genes, test: own } = whole.champions.hawks;
  expect(Object.keys(genes)).toContain("hunts.reach");
  expect(own).toMatchObject({ flock: "hawks", companions: ["blue"], seeds: 4 });
  expect(await json("compare", "three.flock@hawks")).toMatchObject(own);
  const { margin, traits } = await json("explain", "three.flock@hawks");
  expect([margin, traits.map(({ name }) => name).sort()]).toEqual([
    own.margin,
    Object.keys(whole.champions.hawks.traits).sort(),
  ]);

  // The same figure, from single matches that the library plays.
  const blue = { genes: whole.champion.genes };
  const seeds = withRun(path("three.flock"), (stored) => stored.test.seeds);
  const score = (seed, hawks) => {
    const { flocks } = playMatch({
      experiment: path("three.yaml"),
      seed,
      flock: [blue, { flock: "hawks", genes: hawks }],
    });
    return flocks.hawks.catches - flocks.blue.health / 100;
  };
  expect(
    seeds.reduce((sum, seed) => sum + score(seed, genes) - score(seed, {}), 0) / 4,
  ).toBeCloseTo(own.margin.mean, 9);
});

test("--rival holds another flock to some genes, and champions of different flocks are not compared", async () => {
  expect(await text("compare", "three.flock", "--rival", "three.flock@hawks:0")).toMatch(
    /hawks had the genes of three.flock@hawks:0/,
  );
  expect(await text("compare", "three.flock", "--experiment", "three.yaml")).toMatch(
    /hawks had hand-tuned genes/,
  );
  const league = await json("tournament", "hand-tuned", "three.flock@hawks", "three.flock@hawks:0");
  expect(league.matrix[1][0]).toEqual(whole.champions.hawks.test.margin);
});

test.each([
  [["compare", "three.flock", "three.flock@hawks"], "neither can be called better"],
  [["compare", "three.flock@green"], "The flock green does not evolve in three.flock"],
  [["compare", "three.flock@hakws"], 'Did you mean "hawks"?'],
  [
    ["compare", "three.flock@hawks", "--experiment", "contest"],
    "for the flock hawks, which this experiment does not have",
  ],
  [
    ["evolve", "--from", "three.flock@hawks", "--set", "flocks.hawks.evolve=false"],
    "hawks, which does not evolve here",
  ],
])("%s is refused", async (args, message) => {
  expect(await run(...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});

test("the race is shown as matrices and in words, exported, and can be played anew", async () => {
  const [race] = whole.races;
  expect(race.generations).toEqual([0, 2, 3, 5, 6, 8, 9, 11]);
  expect(await text("show", "three.flock")).toMatch(
    /The score of blue against hawks[\s\S]*champions of hawks|For hawks the race/,
  );
  expect((await json("race", "three.flock", "--eras", "8")).races).toEqual(whole.races);
  const rows = await json("export", "three.flock", "--table", "race");
  const cell = rows.find(
    (row) => row.flock === "hawks" && row.generation === 11 && row.againstGeneration === 2,
  );
  expect([rows.length, cell.score]).toEqual([2 * 8 * 8, race.sides[1].scores[7][1]]);
});

test("tables have a row for each flock, with the parts of its own fitness", async () => {
  const [blue, hawks] = await json(
    "export",
    "three.flock",
    "--table",
    "generations",
    "--generation",
    "3",
  );
  expect([blue["fitness.score"], hawks["fitness.score"], hawks["fitness.self"]]).toEqual([
    null,
    hawks.mean,
    null,
  ]);
  const genomes = await json("export", "three.flock", "--table", "genomes");
  const stored = openRun(path("three.flock"));
  expect(genomes.at(-1)).toMatchObject({
    flock: "hawks",
    ...stored.genomes(11, "hawks").at(-1).genes,
  });
  stored.close();
});

test("a genome file, a trace and a game all hold the same match of the champions", async () => {
  writeFileSync(
    path("hawks.json"),
    await text("export", "three.flock@hawks", "--table", "champion", "--json"),
  );
  const both = ["--flock", "three.flock", "--flock", "hawks.json"];
  const {
    matches: [match],
  } = await json("simulate", "three.yaml", ...both, "--trace", "match.csv");
  expect((await json("simulate", "--flock", "three.flock")).matches[0].hash).toBe(match.hash);
  const last = readFileSync(path("match.csv"), "utf8")
    .split("\n")
    .filter((row) => row.startsWith("100,boid,"));
  for (const [name, { survivors }] of Object.entries(match.flocks))
    expect(last.filter((row) => row.split(",")[2] === name)).toHaveLength(survivors);

  const world = createWorld(await json("export", "three.flock", "--table", "game"));
  const caught = [];
  world.on("caught", ({ by }) => caught.push(by));
  while (!world.over) world.step();
  expect([world.hash(), Object.keys(world.flocks)]).toEqual([
    match.hash,
    ["blue", "green", "hawks"],
  ]);
  expect([caught.length > 0, caught]).toEqual([
    true,
    Array(match.flocks.hawks.catches).fill("hawks"),
  ]);
});

test("a game can spawn, steer, retune and remove the boids of any flock", () => {
  const world = createWorld({
    experiment: "confusion",
    flocks: { hawks: { genes: { "chase.lead": 1 } } },
  });
  const { hawks } = world.flocks;
  const ids = [0, 1, 2].map(() => world.spawn("hawks", { x: 10, y: 10 }));
  world.steer("hawks", ids[1], { x: 0, y: 8 });
  world.setGenes("hawks", { genes: {} });
  world.remove("hawks", ids[0]);
  world.step();
  expect([hawks.count, hawks.id[1], hawks.x[1], hawks.y[1]]).toEqual([
    3,
    ids[1],
    10,
    Math.fround(10.8),
  ]);
  expect(world.steer("hawks", ids[0], null)).toBe(false);
  expect(() => world.spawn("owls", { x: 1, y: 1 })).toThrow("blue or hawks");
  expect(() => createWorld({ flocks: { hawks: { genes: {} } } })).toThrow('unknown key "hawks"');
});

test("--from starts every flock from its champion, and a sweep reports each", async () => {
  await text("evolve", "--from", "three.flock", "--generations", "1", "--out", "next.flock");
  const next = openRun(path("next.flock"));
  for (const flock of ["blue", "hawks"])
    expect(next.genomes(0, flock)[0].genes).toEqual(whole.champions[flock].genes);
  next.close();
  const { cells } = await json(
    "sweep",
    "three.yaml",
    "--vary",
    "hawks.hunts.rest=1,2",
    "--repeats",
    "1",
    "--out",
    "sweep",
  );
  expect(cells[0].others.hawks.mean).toBe(whole.champions.hawks.test.margin.mean);
});

test("the predators can evolve alone, and the verdict is then about them", async () => {
  const keys = sets(
    "flocks.blue.evolve=false",
    "predators.evolve=true",
    "predators.score=predators.catches",
  );
  const {
    champion,
    champions,
    test: tested,
  } = await json(
    "evolve",
    "survival",
    ...SMALL,
    ...keys,
    "--generations",
    "2",
    "--out",
    "pack.flock",
  );
  expect([Object.keys(champions), tested.flock]).toEqual([["predators"], "predators"]);
  expect(champion.genes).toHaveProperty(["attack.gain"]);
  const { first, second } = tested.measures.catches;
  expect(tested.margin.mean).toBeCloseTo(first.mean - second.mean, 9);
  expect((await json("replay", "pack.flock", "--verify", "--all")).verified).toBe(true);
  const {
    matches: [match],
  } = await json("simulate", "--flock", "pack.flock");
  expect([Object.keys(match.flocks), match.predators.catches]).toEqual([
    ["blue", "red"],
    match.caught.length,
  ]);
});

test("red's losses are explained as red's, even where blue lacks its forces", async () => {
  const keys = sets("flocks.red.evolve=true", "flocks.red.forces=[food, cruise]");
  const { champions, redChampion } = await json(
    "evolve",
    ...SMALL,
    ...keys,
    "--generations",
    "2",
    "--out",
    "duet.flock",
  );
  const { margin, traits } = await json("explain", "duet.flock@red");
  expect([margin, champions.red.genes]).toEqual([champions.red.test.margin, redChampion.genes]);
  expect(traits.map(({ name }) => name)).toContain("cruise.speed");
});

test("a program's fitness scores the lead flock, and can read every flock", async () => {
  const names = new Set();
  const fitness = ({ name, flocks }) => {
    names.add(name);
    return -flocks.hawks.catches;
  };
  const { test: tested } = await evolveRun({
    experiment: path("three.yaml"),
    generations: 2,
    fitness,
    workers: 1,
    out: path("own.flock"),
  });
  expect([[...names], tested.basis]).toEqual([["blue"], "fitness"]);
});

test("a champion from the library flies as its own flock, and a misspelt flock is named", () => {
  const stored = openRun(path("three.flock"));
  const { hawks } = stored.summary.champions;
  expect(() => stored.genomes(0, "hwaks")).toThrow('Did you mean "hawks"?');
  stored.close();
  const hashOf = (flock) => playMatch({ experiment: path("three.yaml"), flock }).hash;
  expect(hashOf(hawks)).toBe(hashOf(path("three.flock@hawks")));
});

test("--set reaches the champion of a companion", async () => {
  // A long match, so that the hawks have the time to catch some.
  const blue = (...more) => json("compare", "three.flock", "--set", "world.duration=90", ...more);
  const [plain, idle] = await Promise.all([blue(), blue("--set", "hawks.attack.gain=0")]);
  expect(idle.measures.caught.first.mean).toBeLessThan(plain.measures.caught.first.mean);
});

test("a flock in which nothing is selected is named, and the other is not", async () => {
  const flat = ["--set", "hawks.score=1", "--generations", "3", "--out", "flat.flock"];
  const { champions } = await json("evolve", "three.yaml", ...flat);
  expect([champions.blue.tiedGenerations, champions.hawks.tiedGenerations]).toEqual([0, 3]);
  const report = (await text("show", "flat.flock")).replace(/\s+/g, " ");
  expect(report.match(/every genome of \w+ had/g)).toEqual(["every genome of hawks had"]);
});

test("with three evolving flocks the report has a line for each side of a race, and no matrix", async () => {
  const report = await text(
    "evolve",
    "three.yaml",
    "--set",
    "green.evolve=true",
    "--generations",
    "2",
  );
  expect(report.match(/^ *\w+ against \w+ {2}/gm)).toHaveLength(6);
  expect(report).toContain("flockwork race");
  expect(report).not.toContain("The score of");
});

test.each([
  [
    "compare three.flock --rival hand-tuned@green --rival three.flock@hawks",
    "only the last counts",
  ],
  [
    "compare three.flock@hawks --rival three.flock@hawks:0",
    "is left out, since hawks has been given other genes",
  ],
  ["simulate --flock three.flock@hawks --rival three.flock@hawks:0", "is left out, since hawks"],
  [
    "evolve three.yaml --rival three.flock@hawks --generations 1",
    "set flocks.hawks.evolve to false",
  ],
  [
    "evolve --from three.flock --set hawks.evolve=false --generations 1",
    "--rival three.flock@hawks",
  ],
  ["race three.flock@hawks", "Write three.flock."],
  ["evolve three.yaml --set ga.arena=shared --generations 2", "--set: ga.sharing"],
])("%s says what it cannot do", async (line, message) => {
  expect((await run(...line.split(" "))).stderr).toContain(message);
});
