import { expect, test } from "vitest";
import { asideSentence, figure, figurePair } from "./wording.ts";

test.each([
  [0.000097, "9.7e-5"],
  [0.00004, "4e-5"],
  [0.00001234, "1.23e-5"],
  [-25_000_000, "-2.5e+7"],
  [0.5, "0.5"],
  [1234.5, "1235"],
])("the figure of %d is %s, with no digit that it does not have", (value, text) => {
  expect(figure(value)).toBe(text);
});

test("two close figures get the digits that their gap needs, and no more", () => {
  expect(figurePair(4.8341, 4.8371)).toEqual(["4.834", "4.837"]);
  expect(figurePair(4.8341, 2.1234)).toEqual(["4.83", "2.12"]);
  expect(figurePair(4.8341, 4.8341)).toEqual(["4.83", "4.83"]);
});

test.each([
  ["first", 0.4, true],
  ["first", 0.6, false],
  ["second", 0.6, true],
  ["unclear", 0.9, true],
  ["unclear", 0.6, false],
])("beside the verdict %s, a win rate of %d is explained: %s", (verdict, winRate, explained) => {
  const winRateInterval = { low: winRate - 0.2, high: winRate + 0.1 };
  const comparison = { basis: "health", optimised: "health", verdict, winRate, winRateInterval };
  expect(asideSentence(comparison, "a", "b").includes("goes by the margin")).toBe(explained);
});
