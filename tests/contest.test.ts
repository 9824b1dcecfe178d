// The full-size contest, against the figures of the prototype that its constants were set with.

import { deviation } from "@flockwork/analysis";
import { mean, World } from "@flockwork/core";
import { loadExperiment } from "@flockwork/lab";
import { expect, test } from "vitest";
import { workspace } from "./cli.testing.ts";

const { json } = workspace();

/** Three standard errors of the difference between two means of 100, plus the reference's rounding. */
function expectNear(values, reference) {
  expect(Math.abs(mean(values) - reference)).toBeLessThan(
    3 * deviation(values) * Math.sqrt(2 / 100) + 0.5,
  );
}

test("hand-tuned against itself is even between colours and between sides", async () => {
  const { matches } = await json("simulate", "--seed", "1", "--matches", "100");
  for (const colour of ["blue", "red"]) {
    expectNear(
      matches.map(({ flocks }) => flocks[colour].health),
      31.5,
    );
    expectNear(
      matches.map(({ flocks }) => flocks[colour].survivors),
      27,
    );
  }
  const contest = loadExperiment("contest");
  const margins = matches.map(({ flocks }) => flocks.blue.health - flocks.red.health);
  const fromLeft = matches.map(({ seed }, i) =>
    new World(contest, { seed }).flocks[0].x[0] < 80 ? margins[i] : -margins[i],
  );
  for (const leads of [margins, fromLeft])
    expect(Math.abs(mean(leads))).toBeLessThan((3 * 16) / 10);
});

test("hand-tuned alone does better", async () => {
  const { matches } = await json(
    "simulate",
    "--seed",
    "1",
    "--matches",
    "100",
    "--set",
    "flocks.red.size=0",
  );
  expectNear(
    matches.map(({ flocks }) => flocks.blue.health),
    43,
  );
  expectNear(
    matches.map(({ flocks }) => flocks.blue.survivors),
    34,
  );
});

test("a few generations beat hand tuning on test seeds", async () => {
  const { test } = await json(
    "evolve",
    "--seed",
    "1",
    "--generations",
    "5",
    "--set",
    "test.matches=40",
  );
  expect(test.verdict).toBe("first");
});
