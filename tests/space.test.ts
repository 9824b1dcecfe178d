// A three-dimensional run, from its search to a trace and a game.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createWorld } from "../dist/browser.js";
import { SMALL, workspace } from "./cli.testing.ts";

const { path, text, json } = workspace();
const evolve = (...more) =>
  json("evolve", ...SMALL, "--set", "world.depth=30", "--set", "predators.count=1", ...more);
const whole = await evolve("--seed", "1", "--workers", "1", "--out", "deep.flock");

test("it keeps its digest across workers, and every match verifies", async () => {
  expect((await evolve("--seed", "1", "--workers", "2")).digest).toBe(whole.digest);
  expect((await json("replay", "deep.flock", "--verify", "--all")).verified).toBe(true);
});

test("a trace and a game have the same places along z", async () => {
  await text("simulate", "--flock", "deep.flock", "--seed", "5", "--trace", "deep.csv");
  const [header, ...rows] = readFileSync(path("deep.csv"), "utf8").trim().split("\n");
  expect(header).toBe("step,kind,flock,id,x,y,vx,vy,health,z,vz");
  const traced = rows
    .filter((row) => row.startsWith("10,boid,blue,"))
    .map((row) => Number(row.split(",")[9]));

  const game = await json("export", "deep.flock", "--table", "game");
  const world = createWorld({ ...game, seed: 5 });
  for (let step = 0; step < 10; step++) world.step();
  expect(world.depth).toBe(30);
  expect(Array.from(world.blue.z).slice(0, world.blue.count)).toEqual(traced);
  expect(new Set(traced).size).toBeGreaterThan(1);
});

test("flocks that never meet are each told their own fitness, which is the mean of their scores", async () => {
  const sets = ["world.duration=2", "flocks.blue.size=20", "score=flock.spaced"].flatMap((set) => [
    "--set",
    set,
  ]);
  const run = await json(
    "evolve",
    "evoflock",
    ...sets,
    "--set",
    "ga.population=5",
    "--set",
    "test.matches=6",
    "--generations",
    "2",
    "--seed",
    "1",
    "--out",
    "apart.flock",
  );
  const { fitness, measures } = run.test;
  for (const side of ["first", "second"])
    expect(fitness[side].mean).toBeCloseTo(measures.spaced[side].mean, 12);
  expect(await text("show", "apart.flock")).toMatch(
    /\n {2}fitness {4}0\.\d+ \(.*\) against 0\.\d+/,
  );
  expect(whole.test.fitness).toBeUndefined();
});
