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
