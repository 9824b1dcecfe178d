import { readFileSync } from "node:fs";
import { join } from "node:path";
import { outerShare, quantile } from "@flockwork/analysis";
import { mean } from "@flockwork/core";
import { presets } from "@flockwork/lab";
import { expect, test } from "vitest";
import { ROOT, sets, workspace } from "./cli.testing.ts";

const { path, json } = workspace();

test.each([
  [20, 0.56, 737],
  [200, 0.8, 422],
])(
  "at a speed penalty of %d, predators give the authors' figures",
  async (penalty, outer, steps) => {
    const { matches } = await json(
      "simulate",
      "predators",
      "--seed",
      "1",
      "--matches",
      "300",
      "--set",
      `flocks.blue.age.speedPenalty=${penalty}`,
    );
    expect(
      Math.abs(outerShare(matches.flatMap(({ caught }) => caught.map(({ age }) => age))) - outer),
    ).toBeLessThan(0.06);
    expect(
      Math.abs(
        quantile(
          matches.map((match) => match.steps),
          0.5,
        ) /
          steps -
          1,
      ),
    ).toBeLessThan(0.15);
  },
);

function evolve(name) {
  const small = sets("world.duration=6", "ga.population=5", "test.matches=4");
  return json(
    "evolve",
    name,
    ...small,
    "--generations",
    "2",
    "--seed",
    "1",
    "--out",
    `${name}.flock`,
  );
}

// blank has no force, and so nothing to evolve.
test.each(presets.map(({ name }) => name).filter((name) => name !== "blank"))(
  "%s evolves and verifies",
  async (name) => {
    await evolve(name);
    expect(await json("replay", `${name}.flock`, "--verify", "--all")).toMatchObject({
      verified: true,
    });
  },
);

test("with no rival, the margin is the paired difference in fitness", async () => {
  const same = await json("compare", "hand-tuned", "--experiment", "maze", "--matches", "4");
  expect(same).toMatchObject({
    basis: "fitness",
    margin: { mean: 0, low: 0, high: 0 },
    verdict: "unclear",
  });
  await evolve("predators");
  const { margin, measures } = await json(
    "compare",
    "predators.flock",
    "--set",
    "world.duration=60",
    "--matches",
    "10",
  );
  expect(margin.mean).toBeCloseTo(
    measures.survivalTime.first.mean - measures.survivalTime.second.mean,
    9,
  );
});

test("in the maze, safety first brings every robot to the goal, as in the paper", async () => {
  const { matches } = await json("simulate", "maze", "--seed", "1", "--matches", "20");
  expect(mean(matches.map(({ flocks }) => flocks.blue.arrived))).toBeGreaterThan(0.99);
});

test("a trace has the predators", async () => {
  await json("simulate", "predators", "--set", "world.duration=0.16", "--trace", "p.csv");
  expect(readFileSync(path("p.csv"), "utf8").match(/^\d,predator,/gm)).toHaveLength(9);
});

test.each([
  ["small", 100, 5],
  ["large", 150, 15],
])("the %s ABM case follows its equation", async (name, side, sight) => {
  await json(
    "simulate",
    join(ROOT, `examples/abm-${name}.yaml`),
    "--seed",
    "1",
    "--set",
    "world.duration=30",
    "--trace",
    "abm.csv",
  );
  const rows = readFileSync(path("abm.csv"), "utf8")
    .split("\n")
    .map((line) => line.split(","));
  const [before, after] = ["29", "30"].map((step) =>
    rows.filter((row) => row[0] === step).map((row) => row.slice(4, 8).map(Number)),
  );
  const expected = before.map((own) => {
    const seen = before
      .filter((other) => other !== own)
      .map((other) => ({
        other,
        h: [0, 1].map((k) => ((other[k] - own[k] + 1.5 * side) % side) - side / 2),
      }))
      .filter(({ h }) => Math.hypot(...h) < sight);
    const pull = (k) =>
      seen.reduce(
        (sum, { other, h }) =>
          sum + (Math.hypot(...h) < 1 ? 0.015 : 0.03) * h[k] + 0.05 * other[2 + k],
        0,
      );
    const v = [0, 1].map((k) => own[2 + k] + pull(k) / Math.max(seen.length, 1));
    return v.map((part) => expect.closeTo(part / Math.hypot(...v), 5));
  });
  expect(after.map((boid) => boid.slice(2))).toEqual(expected);
  expect(expected.length).toBeGreaterThanOrEqual(200);
});

test("rivals that cannot lose health are compared by fitness", async () => {
  await evolve("open-field");
  const { basis, margin } = await json(
    "compare",
    "open-field.flock",
    "--set",
    "flocks.red={size: 20, start: {y: 5}}",
  );
  expect(basis).toBe("fitness");
  expect(margin.mean).not.toBe(0);
});
