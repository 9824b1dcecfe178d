// Fits to tracks with known genes, from a file to a verdict.

import { writeFileSync } from "node:fs";
import Database from "better-sqlite3";
import { Redis } from "ioredis";
import { afterAll, describe, expect, test } from "vitest";
import { fit } from "../dist/index.js";
import { MODEL, madeTracks, TRUTH } from "../scripts/studies/made-tracks.ts";
import { SMALL, sets, workspace } from "./cli.testing.ts";
import { RedisServer } from "./system/redis.ts";

const { path, start, run, text, json, fresh } = workspace();
writeFileSync(path("model.json"), JSON.stringify(MODEL));
writeFileSync(path("social.csv"), madeTracks());
writeFileSync(path("asocial.csv"), madeTracks({ social: false, noise: 0.01 }));
writeFileSync(path("deep.csv"), madeTracks({ dimensions: 3 }));

const MODEST = [
  "--seed",
  "1",
  "--generations",
  "30",
  ...sets("ga.population=10", "ga.matches=12", "test.matches=200"),
];
const TINY = ["--seed", "1", ...sets("ga.population=6", "ga.matches=2", "test.matches=12")];
const social = await json("fit", "model.json", "social.csv", ...MODEST, "--out", "social.flock");

test("measure says what is in a file", async () => {
  expect(await json("measure", "social.csv")).toMatchObject({
    recordings: 32,
    frames: 3200,
    fps: 25,
    flocks: { blue: { count: 10, speed: expect.any(Number), polarisation: expect.any(Number) } },
  });
  expect(await run("measure", "social.csv", "--set", "world.dt=1")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("only keys of the section tracks"),
  });
});

test("known genes come back within 10 %, and none is called open", () => {
  for (const [gene, truth] of Object.entries(TRUTH))
    expect(Math.abs(social.champion.genes[gene] / truth - 1), gene).toBeLessThan(0.1);
  expect(social.test.fit.genes.map(({ worse, tradesWith }) => [worse, tradesWith])).toEqual(
    Array(3).fill([[true, true], []]),
  );
  expect(social.test).toMatchObject({ blocks: 8, seeds: 100 });
  expect(social.test.fit.socialSkill.low).toBeGreaterThan(0);
});

test("the table fit has what the test found for each gene, and only a fit has that table", async () => {
  expect(await json("export", "social.flock", "--table", "fit")).toEqual(
    social.test.fit.genes.map(({ name, tried }) => ({
      flock: "blue",
      gene: name,
      value: social.champion.genes[name],
      pinnedDown: 1,
      triedBelow: tried[0],
      worseBelow: 1,
      triedAbove: tried[1],
      worseAbove: 1,
      tradesWith: "",
      finding: expect.stringMatching(/^pinned down/),
    })),
  );
  await json("evolve", ...SMALL, "--generations", "1", "--out", "plain.flock");
  expect(await run("export", "plain.flock", "--table", "fit")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("was not fitted to tracks"),
  });
});

test("the verdict does not claim a proof, and the free flight is like the recording", async () => {
  expect(await text("show", "social.flock")).toMatch(
    /Social forces clearly improve.*with no social force.*does not prove/s,
  );
  const { quantities } = social.test.fit.flight;
  expect(quantities.map(({ name }) => name)).toEqual(["speed", "spacing", "polarisation"]);
  for (const { recorded, model } of quantities)
    expect(model.mean / recorded.mean).toBeCloseTo(1, 0.5);
});

test("tracks with no social rule give no clear social skill", async () => {
  const { stdout, stderr } = await run("fit", "model.json", "asocial.csv", ...MODEST);
  expect(stderr).toMatch(/gen 30\/30 +mean error \d/);
  expect(stdout).toContain("beats flying straight on, but its social forces add no clear skill");
});

test("explain finds the forces that made the tracks, and two genes that only multiply are open", async () => {
  const idle = sets(
    "define.forces.spin={genes: {gain: 0.01}, force: 'gain * rotate(velocity, 1.57)'}",
    "flocks.blue.forces=[drag, align, gather, spin]",
  );
  const twice = sets("define.forces.drag={genes: {more: 1}, force: -rate * more * velocity}");
  const other = await json(
    "fit",
    "model.json",
    "social.csv",
    ...MODEST,
    ...idle,
    ...twice,
    "--out",
    "other.flock",
  );
  expect(other.test.fit.genes.find(({ name }) => name === "drag.rate").tradesWith).toEqual([
    "drag.more",
  ]);
  const { forces } = await json("explain", "other.flock");
  expect(Object.fromEntries(forces.map(({ name, verdict }) => [name, verdict]))).toEqual({
    align: "matters",
    drag: "matters",
    gather: "matters",
    spin: "unclear",
  });
});

test("compare prefers the true model to one that lacks a force", async () => {
  const lacking = sets("flocks.blue.forces=[drag, align]");
  const other = await json(
    "fit",
    "model.json",
    "social.csv",
    ...MODEST,
    ...lacking,
    "--out",
    "less.flock",
  );
  expect(await json("compare", "social.flock", "less.flock")).toMatchObject({
    verdict: "first",
    skill: social.test.skill,
    secondSkill: other.test.skill,
  });
  const printed = await text("compare", "social.flock", "less.flock");
  expect(printed).toMatch(/margin .* less error/);
  expect(printed).not.toContain("fitness");
});

describe("a fit is a run like any other", async () => {
  const tiny = (out, ...more) => json("fit", "deep.csv", ...TINY, "--out", out, ...more);
  const whole = await tiny("whole.flock", "--generations", "4", "--workers", "2");
  const redis = await RedisServer.onFreePort();
  afterAll(() => redis.kill());

  test("it resumes to the same digest and verifies, with its file of tracks gone", async () => {
    writeFileSync(path("gone.csv"), madeTracks({ dimensions: 3 }));
    await json(
      "fit",
      "gone.csv",
      ...TINY,
      "--generations",
      "2",
      "--workers",
      "1",
      "--out",
      "half.flock",
    );
    writeFileSync(path("gone.csv"), "");
    expect(await fresh.json("resume", "half.flock", "--generations", "4")).toMatchObject({
      digest: whole.digest,
      test: whole.test,
    });
    expect((await fresh.json("replay", "half.flock", "--verify", "--all")).verified).toBe(true);
  });

  test("through Redis its tracks are sent once and fetched once", async () => {
    await redis.start();
    const [client, uses] = [new Redis(redis.url), []];
    const monitor = await client.monitor();
    monitor.on(
      "monitor",
      (_, [command, key]) => key?.includes(":tracks:") && uses.push(command.toLowerCase()),
    );
    await start("worker", "--redis", redis.url, "--workers", "1").said(/Serving/);
    const far = await tiny("far.flock", "--generations", "4", "--redis", redis.url).finally(() =>
      [monitor, client].map((one) => one.disconnect()),
    );
    expect(far).toMatchObject({ digest: whole.digest, test: whole.test });
    expect(uses.filter((command) => command !== "expire")).toEqual(["set", "get"]);
  });

  test("the library gives the same fit", async () => {
    const notes = [];
    const set = { "ga.population": 6, "ga.matches": 2, "test.matches": 12 };
    const summary = await fit({
      tracks: path("deep.csv"),
      out: path("library.flock"),
      seed: 1,
      generations: 4,
      set,
      onNote: (note) => notes.push(note),
    });
    expect(summary).toMatchObject({ digest: whole.digest, test: { skill: whole.test.skill } });
    expect(notes[0]).toContain("long table");
  });

  test.each([
    [["compare", "whole.flock", "social.flock"], /fitted to different tracks/],
    [["compare", "social.flock", "--set", "tracks.horizon=2"], /tracks.horizon cannot change/],
    [["fit", "model.json"], /a file of tracks is needed/],
  ])("%j is refused", async (args, message) => {
    expect(await run(...args)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  });

  test("tracks that have been changed in the file are noticed", async () => {
    await text("copy", "whole.flock", "changed.flock");
    new Database(path("changed.flock"))
      .exec("UPDATE run SET value = replace(value, 'Q', 'R') WHERE key = 'tracks'")
      .close();
    expect((await fresh.run("replay", "changed.flock", "--verify")).stderr).toContain(
      "its tracks are not those that it was fitted to",
    );
  });
});
