// A later release is acted out here: it has a function, a force, a measure and a word named like everything
// that the stored runs call their own. They must open, verify and resume as before.

import { copyFileSync } from "node:fs";
import { BOID_WORDS, FUNCTIONS, forces, measures } from "@flockwork/core";
import { playBatch } from "@flockwork/ga";
import { expect, test } from "vitest";
import { workspace } from "./cli.testing.ts";

const NAMES = `gain scale near divisor mean sum lead ahead obstacles wander smoothing catches spin floor`;
for (const name of NAMES.split(" ")) {
  FUNCTIONS[name] ??= FUNCTIONS.sqrt;
  BOID_WORDS[name] ??= BOID_WORDS.position;
  measures.push({ name, about: "", taken: "end", of: () => 7 });
  if (!forces.some((force) => force.name === name)) forces.push({ ...forces[0], name });
}
// Only now, since its schema is made from the registries.
const { RunReader, resumeRun, verifyRun } = await import("@flockwork/lab");

const { path } = workspace();
const evaluator = { play: async (batch) => playBatch(batch) };

test.each([
  ["1.0.0/weighted.flock", "722f096a4c15194a8b1b903b65e6b038c77d8c7a8b977eedf18f610c2e287c65"],
  ["1.1.0/names.flock", "ee09c668ad31ec995d88d44654c4d151fe2169b7a272d824c21167f31de99dc3"],
])("%s opens, verifies, and resumes to the digest that its release gave", async (name, digest) => {
  const copy = path(name.replace("/", " "));
  copyFileSync(new URL(`fixtures/${name}`, import.meta.url), copy);
  const run = new RunReader(copy);
  const { matches, mismatches } = await verifyRun(run, [0, 1, 2, null], evaluator);
  run.close();
  expect([matches > 30, mismatches]).toEqual([true, []]);
  const resumed = await resumeRun(copy, { evaluator, generations: 6 });
  expect(resumed.digest).toBe(digest);
  expect(resumed.test.measures.gain.first.mean).toBe(7);
});
