// A verdict leads with what was optimised, and a run says when it has found nothing.

import { writeFileSync } from "node:fs";
import { beforeAll, expect, test, vi } from "vitest";
import * as flockwork from "../dist/index.js";
import { SMALL, sets, workspace } from "./cli.testing.ts";

const { path, run, text, json } = workspace();
const evolve = (out, ...more) => [
  "evolve",
  ...SMALL,
  "--seed",
  "1",
  "--generations",
  "8",
  "--out",
  out,
  ...more,
];

/** Health is worth less than nothing, so the two verdicts have to disagree. */
const SICKLY = sets(
  "fitness={self: 0, flock: -2, rival: 0}",
  "test.matches=60",
  "validation.share=1",
);
const sickly = ({ flock }) => -2 * flock.health;
const RUNS = { weights: SICKLY, file: [...SICKLY.slice(2), "--fitness", "sickly.mjs"], plain: [] };
const printed = {};
beforeAll(async () => {
  writeFileSync(path("sickly.mjs"), `export default ${sickly};`);
  for (const [name, flags] of Object.entries(RUNS))
    printed[name] = await run(...evolve(`${name}.flock`, ...flags));
});

test.each(["weights", "file"])(
  "a verdict leads with the fitness in the %s, and has health beside it",
  async (name) => {
    const { stdout, stderr } = printed[name];
    expect(stderr).toMatch(/margin [\d.]+ in fitness, -[\d.]+ in health/);
    expect(stdout).toMatch(
      /The champion beats hand-tuned in fitness.\n +margin +\d.* fitness\n.*\n +In health, hand-tuned is clearly ahead.\n +margin +-.* health per/,
    );
    const { test: tested, champion } = await json("show", `${name}.flock`);
    expect(tested).toMatchObject({
      verdict: "second",
      optimised: "fitness",
      byFitness: { verdict: "first" },
    });
    expect(tested.byFitness.margin.mean).toBeCloseTo(-2 * tested.margin.mean, 9);
    expect(tested.byFitness.margin.low).toBeCloseTo(-2 * tested.margin.high, 9);
    expect(tested.byFitness.winRate).toBeCloseTo(1 - tested.winRate, 9);
    expect(champion.validation.byFitness.mean).toBeCloseTo(-2 * champion.validation.margin.mean, 9);
    for (const row of await json("export", `${name}.flock`, "--table", "generations"))
      expect(row.fitnessMargin).toBeCloseTo(-2 * row.margin, 9);
  },
);

test("the contest's own fitness ranks as health does, so health is all that is shown", async () => {
  const { test: tested } = await json("show", "plain.flock");
  expect(tested.byFitness.margin.mean).toBeCloseTo(3 * tested.margin.mean, 9);
  expect((await text("show", "plain.flock")).match(/^ +margin .*/gm)).toEqual([
    expect.stringContaining("health per"),
  ]);
});

test("tournaments and sweeps lead with fitness too", async () => {
  const cup = ["tournament", "hand-tuned", "weights.flock"];
  const { ranking, byFitness } = await json(...cup);
  expect([ranking[0].flock, byFitness.ranking[0].flock]).toEqual(["hand-tuned", "weights.flock"]);
  expect(await text(...cup)).toMatch(/Margins are in fitness[\s\S]*in health\n +1. weights.flock/);

  const sweep = [
    "sweep",
    ...SMALL,
    ...SICKLY,
    "--seed",
    "1",
    "--generations",
    "2",
    "--vary",
    "flocks.blue.health.drain=2,6",
    "--repeats",
    "3",
    "--out",
    "sweep",
  ];
  const result = await json(...sweep);
  expect(result.differences).toMatchObject([{ better: "flocks.blue.health.drain=2", clear: true }]);
  expect(result.byFitness.differences).toMatchObject([
    { better: "flocks.blue.health.drain=6", clear: true },
  ]);
  expect(await text(...sweep)).toMatch(
    /in fitness \(95 %\) +test margin in health[\s\S]*in fitness is clear:\n.*=6 beats[\s\S]*in health is clear/,
  );
});

test("a run's own fitness is never replaced by its preset's, in the library or on the command line", async () => {
  const { test: tested } = await json("show", "file.flock");
  for (const fitness of [sickly, path("sickly.mjs")])
    expect(await flockwork.compare(path("file.flock"), undefined, { fitness })).toEqual(tested);
  expect(await flockwork.compare(path("file.flock"))).toMatchObject({
    margin: tested.margin,
    byFitness: null,
    unscored: expect.stringContaining("sickly.mjs"),
  });
  expect(await text("compare", "file.flock")).toMatch(
    /in health alone[\s\S]*no verdict in fitness/,
  );
  expect(await text("tournament", "file.flock", "hand-tuned")).toContain("no ranking in fitness");

  await json(...evolve("alone.flock", "--fitness", "sickly.mjs", ...sets("flocks.red.size=0")));
  await expect(flockwork.compare(path("alone.flock"))).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringContaining("the fitness in sickly.mjs"),
  });
  expect((await run("compare", "alone.flock")).code).toBe(2);
  expect((await run("export", "alone.flock", "--table", "experiment")).stderr).toContain(
    "sickly.mjs",
  );
});

test("the library evolves and resumes with a fitness, to the command line's digest", async () => {
  const { digest } = await json("show", "file.flock");
  const stored = flockwork.openRun(path("file.flock"));
  stored.close();
  const out = path("library.flock");
  await flockwork.evolve({ out, experiment: stored.experiment, generations: 3, fitness: sickly });
  await expect(flockwork.resume(out)).rejects.toThrow("give that file again");
  await expect(flockwork.resume(out, { fitness: () => 1 })).rejects.toThrow("has changed");
  expect((await flockwork.resume(out, { generations: 8, fitness: sickly })).digest).toBe(digest);
});

test("the library warns of an option that it ignores, as the command line refuses a flag", () => {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  flockwork.playMatch({ sead: 1, set: { "world.duration": 1 } });
  expect(warn.mock.calls[0][0]).toContain('Did you mean "seed"');
  warn.mockRestore();
});

test("a fitness that cannot score the rival does not end the run", async () => {
  writeFileSync(
    path("blue.mjs"),
    "export default ({ flock }) => flock.survivors === 10 ? flock.spacing : NaN;",
  );
  const { status, test: tested } = await json(
    ...evolve("blue.flock", "--fitness", "blue.mjs", ...sets("flocks.red.size=9")),
  );
  expect([status, tested.byFitness, tested.unscored]).toEqual([
    "finished",
    null,
    expect.stringContaining("is NaN"),
  ]);
});

const NO_HEALTH = "self: 0, flock: 0, rival: 0";
test.each([
  ["Every boid dies", sets("flocks.blue.health.drain=900", "flocks.red.health.drain=900")],
  ["Nothing in this world changes arrived", sets(`fitness={${NO_HEALTH}, arrived: 1}`)],
  ["inside the target ranges", sets(`fitness={${NO_HEALTH}, spacing: {max: 99}}`)],
  ["All genomes share one flock", sets("fitness.self=0", "ga.arena=shared", "ga.sharing=8")],
  ["Check that same.mjs depends", ["--fitness", "same.mjs"]],
])("a run in which nothing was selected says so: %s", async (reason, flags) => {
  writeFileSync(path("same.mjs"), "export default ({ seed }) => seed / 7;");
  const { stdout, stderr } = await run(...evolve(`${reason}.flock`, ...flags));
  expect(stderr).toContain("nothing is being selected");
  expect(stdout.replace(/\s+/g, " ")).toMatch(new RegExp(`Nothing was selected.*${reason}`));
  expect(await text("show", "plain.flock")).not.toContain("selected");
});

test("a sweep with a flat fitness and a planted genome calls nothing converged", async () => {
  const sweep = [
    "sweep",
    ...SMALL,
    ...sets(`fitness={${NO_HEALTH}, arrived: 1}`, "ga.init=heuristic"),
    "--generations",
    "3",
    "--vary",
    "ga.strategy=ga,cma-es,random",
    "--repeats",
    "3",
    "--out",
    "flat",
  ];
  const verdicts = (await json(...sweep)).cells.flatMap(({ convergence }) =>
    convergence.map(({ verdict }) => verdict),
  );
  expect(verdicts).toEqual(Array(54).fill("drifting"));
  expect(await text(...sweep)).toContain("Nothing was selected");
});

test("a run that has stopped improving says since when", async () => {
  // Genomes differ in training, but all score the same on the seeds of validation.
  writeFileSync(
    path("stuck.mjs"),
    "export default ({ seed, self }) => (seed % 4 === 1 ? 0 : self);",
  );
  expect(
    await text(...evolve("stuck.flock", "--fitness", "stuck.mjs", "--generations", "15")),
  ).toContain("no clear progress since generation 0 of 15");
  expect(await text("show", "weights.flock")).not.toContain("no clear progress");
});
