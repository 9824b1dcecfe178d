import { writeFileSync } from "node:fs";
import { cueEffectSentences, cueEffectsOf } from "@flockwork/analysis";
import { chromosomeOf, forces, genomeFrom } from "@flockwork/core";
import { loadExperiment } from "@flockwork/lab";
import { expect, test } from "vitest";
import { SMALL, sets, workspace } from "./cli.testing.ts";

const { path, run, text, json } = workspace();
const save = (name, genes) => writeFileSync(path(name), JSON.stringify({ genes }));

test("no gene is part of two traits, so one can be put back alone", () => {
  for (const { traits = {} } of forces) {
    const genes = Object.values(traits).flatMap(Object.keys);
    expect(genes).toEqual([...new Set(genes)]);
  }
});

test("a planted trait has a clear loss, and a force that cannot act has none", async () => {
  // There are no predators to flee.
  const world = sets("flocks.blue.forces=[cohesion, alignment, separation, food, avoidance, flee]");
  const { gain } = forces.find(({ name }) => name === "flee").genes;
  save("planted.json", { "avoidance.gain": 3, "flee.gain": 50 * gain.value });
  const flags = [...world, "--seed", "1", "--matches", "40"];
  const { traits, margin } = await json("explain", "planted.json", ...flags);
  const of = (force) => traits.find(({ name }) => name.startsWith(force));
  expect(of("flee")).toMatchObject({ loss: { mean: 0, low: 0, high: 0 }, verdict: "none" });
  expect(of("flee").value / of("flee").handTuned).toBeCloseTo(50);
  expect(traits[0]).toMatchObject({ name: "avoidance.strength", verdict: "matters" });
  // With that trait put back, the flock is hand-tuned in all that acts.
  const [own, plain] = await Promise.all(
    ["planted.json", "hand-tuned"].map((flock) => json("compare", flock, ...flags)),
  );
  expect(margin).toEqual(own.margin);
  expect(traits[0].loss.mean).toBeCloseTo(own.margin.mean - plain.margin.mean, 9);
});

test("a genome file that is for another experiment is told how to name that one", async () => {
  save("foreign.json", { "morse.reach": 3 });
  save("misspelt.json", { "food.neer": 3 });
  const said = async (file) => (await run("explain", file)).stderr;
  expect(await said("foreign.json")).toMatch(/morse\.reach: unknown gene.*--experiment\s+FILE/s);
  expect(await said("misspelt.json")).toMatch(/Did you mean "food\.near"\?\s*$/);
});

test("losses are in what was optimised", async () => {
  save("aligned.json", { "alignment.gain": 50 });
  const flags = [...SMALL, ...sets("score=100 * flock.polarisation"), "--seed", "1"];
  const { unit, traits } = await json("explain", "aligned.json", ...flags);
  const [own, plain] = await Promise.all(
    ["aligned.json", "hand-tuned"].map((flock) => json("compare", flock, ...flags)),
  );
  const { loss } = traits.find(({ name }) => name === "alignment.strength");
  expect(unit).toBe("fitness");
  expect(loss.mean).toBeCloseTo(own.byFitness.margin.mean - plain.byFitness.margin.mean, 9);
  expect(await text("explain", "aligned.json", ...flags)).toMatch(
    /cohesion\.strength .* was not changed/,
  );
});

test("a lesson's curve is the cue's exponential, and its sentence reads the curve's ends", () => {
  const experiment = loadExperiment({ extends: "adaptive", seed: 1 });
  const genome = genomeFrom(chromosomeOf(experiment, "blue"), { "food.vigour": -1 });
  const lessons = cueEffectsOf(experiment, "blue", genome);
  expect(lessons.map(({ against }) => against)).toEqual(["health", "approach"]);
  const { curve } = lessons[0].forces.find(({ force }) => force === "food");
  for (const { at, weight } of curve) expect(weight / Math.exp(3 - at / 25)).toBeCloseTo(1, 5);
  const [sentence, ...others] = cueEffectSentences(lessons);
  const [factor, hungry, fed] =
    /^The force food is (\S+) times as strong at health (\S+) as at health (\S+)\.$/
      .exec(sentence)
      .slice(1)
      .map(Number);
  expect(factor / Math.exp((fed - hungry) / 25)).toBeCloseTo(1, 0.7);
  expect(others).toEqual([]);
});

test("a contest champion meets an adaptive one, in either order and in a tournament", async () => {
  for (const preset of ["contest", "adaptive"])
    await json(
      "evolve",
      preset,
      ...SMALL,
      "--generations",
      "2",
      "--seed",
      "1",
      "--out",
      `${preset}.flock`,
    );
  expect(await text("show", "adaptive.flock")).toMatch(
    /What it has learnt|This flock's cues make little/,
  );
  const { matrix } = await json("tournament", "contest.flock", "adaptive.flock", "hand-tuned");
  expect((await json("compare", "contest.flock", "adaptive.flock")).margin).toEqual(matrix[0][1]);
  expect((await json("compare", "adaptive.flock", "contest.flock")).matches).toBe(8);

  const reversed = sets("define.cues.vigour=3 - health / 25");
  await json(
    "evolve",
    "adaptive",
    ...SMALL,
    ...reversed,
    "--generations",
    "1",
    "--out",
    "other.flock",
  );
  expect(await run("tournament", "contest.flock", "adaptive.flock", "other.flock")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("different formulas at define.cues.vigour"),
  });
});
