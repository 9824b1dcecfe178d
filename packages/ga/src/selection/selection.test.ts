import { stream } from "@flockwork/core";
import { describe, expect, test } from "vitest";
import { selections } from "./registry.ts";
import { weightsOf } from "./selection.ts";

/** The chi-squared distribution's 99.9 % point at 3 degrees of freedom. */
const CRITICAL = 16.27;

/** Counts only the first pick of each call, since the picks of one SUS call are not independent. */
function chiSquared(select, weights, chances) {
  const random = stream(1, "selection");
  const counts = weights.map(() => 0);
  for (let i = 0; i < 5000; i++) counts[select(weights, 4, random)[0]]++;
  return counts.reduce(
    (sum, count, i) => sum + (count - 5000 * chances[i]) ** 2 / (5000 * chances[i]),
    0,
  );
}

const PROPORTIONAL = [0.1, 0.2, 0.3, 0.4];
const CHANCES = {
  sus: PROPORTIONAL,
  roulette: PROPORTIONAL,
  tournament: [1, 2, 3, 4].map((rank) => (rank ** 3 - (rank - 1) ** 3) / 64),
};

describe.each(Object.entries(selections))("%s", (name, select) => {
  test("picks with the chances its definition gives, unlike a twin that ignores weights", () => {
    expect(chiSquared(select, [1, 2, 3, 4], CHANCES[name])).toBeLessThan(CRITICAL);
    const blind = (weights, count, random) =>
      select(
        weights.map(() => 1),
        count,
        random,
      );
    expect(chiSquared(blind, [1, 2, 3, 4], CHANCES[name])).toBeGreaterThan(CRITICAL);
  });

  test.each([0, 7, -7])("picks evenly when every fitness is %d", (fitness) => {
    for (const mode of ["raw", "above-worst"]) {
      expect(
        chiSquared(select, weightsOf(Array(4).fill(fitness), mode), Array(4).fill(0.25)),
      ).toBeLessThan(CRITICAL);
    }
  });

  test("stays in range at either end of the random numbers", () => {
    for (const draw of [0, 1 - 2 ** -53]) {
      const picks = select([0.1, 0.1, 0.1], 10, () => draw);
      expect(picks).toHaveLength(10);
      expect(picks.every((pick) => [0, 1, 2].includes(pick))).toBe(true);
    }
  });
});

test("weights are never negative, tell near ties apart, and give a NaN nothing", () => {
  expect(weightsOf([-5, -3, -1], "above-worst")).toEqual([0, 2, 4]);
  expect(weightsOf([-5, -3, 1], "raw")).toEqual([0, 2, 6]);
  expect(weightsOf([5, 3, 1], "raw")).toEqual([5, 3, 1]);
  expect(weightsOf([1, 1 + 2 ** -52], "above-worst")).toEqual([0, 2 ** -52]);
  expect(weightsOf([Number.NaN, 2, 2], "above-worst")).toEqual([0, 1, 1]);
});

test("SUS gives weights 0.7, 0.2 and 0.1 exactly 7, 2 and 1 of ten picks, in shuffled order", () => {
  const orders = new Set();
  for (let seed = 0; seed < 200; seed++) {
    const picks = selections.sus([0.7, 0.2, 0.1], 10, stream(seed, "sus"));
    expect(picks.toSorted()).toEqual([0, 0, 0, 0, 0, 0, 0, 1, 1, 2]);
    orders.add(picks.join());
  }
  // 200 draws from 360 orders give about 153 different ones; an unshuffled SUS gives one.
  expect(orders.size).toBeGreaterThan(120);
});
