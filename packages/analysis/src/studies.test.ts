import { expect, test } from "vitest";
import { summariseSweep } from "./sweep.ts";
import { rankFlocks } from "./tournament.ts";

const cell = (name, margins) => ({
  values: { key: name },
  chromosome: { genes: [], traits: [] },
  runs: margins.map((mean) => ({
    file: "",
    summary: mean === null ? null : { test: { margin: { mean } } },
  })),
});

test("a sweep pairs its repeats, and asks more of a difference the more it compares", () => {
  const [a, b, c] = [cell("a", [10, 50, 90]), cell("b", [12, 53, 94]), cell("c", [0, 0, 0])];
  // The gaps 2, 3 and 4 give t = 5.2: past 4.30 for one comparison, short of 7.65 for three.
  expect(summariseSweep([a, b]).differences).toMatchObject([
    { better: "key=b", margin: { mean: 3 }, clear: true },
  ]);
  expect(summariseSweep([a, { ...b, fitness: "another" }]).differences).toEqual([]);
  expect(summariseSweep([a, b, c]).differences[0].clear).toBe(false);
});

test("an unfinished sweep has no interval from one run", () => {
  expect(summariseSweep([cell("a", [5, null]), cell("b", [null, null])])).toMatchObject({
    finished: false,
    differences: [],
    cells: [{ margin: { mean: 5, low: null } }, { margin: { mean: null } }],
  });
});

test("a tournament's matrix is antisymmetric, and its ranking follows the mean margin", () => {
  const strength = [0, 20, 10];
  const { matrix, ranking } = rankFlocks(["a", "b", "c"], (i, j) =>
    [-1, 0, 1].map((noise) => strength[i] - strength[j] + noise),
  );
  expect(matrix.map((row) => row.map((margin) => margin?.mean ?? null))).toEqual([
    [null, -20, -10],
    [20, null, 10],
    [10, -10, null],
  ]);
  expect(ranking.map(({ flock, margin, clearWins }) => [flock, margin.mean, clearWins])).toEqual([
    ["b", 15, 2],
    ["c", 0, 1],
    ["a", -15, 0],
  ]);
});
