import { mean, normal, stream } from "@flockwork/core";
import { expect, test } from "vitest";
import { histogram } from "./alleles.ts";
import { compareDuel } from "./comparison.ts";
import {
  byCluster,
  deviation,
  meanInterval,
  quantile,
  ratioInterval,
  shareInterval,
} from "./intervals.ts";
import { verdictSentence } from "./wording.ts";

test("a mean's interval uses Student's t, which is 2.7764 at four degrees of freedom", () => {
  const { mean, low, high } = meanInterval([1, 2, 3, 4, 5]);
  expect(mean).toBe(3);
  expect(high - 3).toBeCloseTo(2.7764 * Math.sqrt(0.5), 4);
  expect(3 - low).toBeCloseTo(high - 3, 12);
});

test("the interval covers the truth 95 % of the time, which a normal interval does not", () => {
  const random = stream(1, "coverage");
  const samples = Array.from({ length: 4000 }, () => [0, 0, 0, 0].map(() => normal(random)));
  const error = (covers) =>
    Math.abs(samples.filter(covers).length / 4000 - 0.95) / Math.sqrt((0.95 * 0.05) / 4000);
  expect(
    error((sample) => meanInterval(sample).low < 0 && meanInterval(sample).high > 0),
  ).toBeLessThan(4);
  expect(
    error((sample) => Math.abs(mean(sample)) < (1.96 * deviation(sample)) / 2),
  ).toBeGreaterThan(4);
});

test("Wilson's interval has its closed form at a share of one, and at a half", () => {
  expect(shareInterval(1, 100).low).toBeCloseTo(100 / (100 + 1.96 ** 2), 5);
  expect(shareInterval(0.5, 10).high).toBeCloseTo(0.5 + 0.98 / Math.sqrt(10 + 1.96 ** 2), 4);
});

test("quantiles interpolate", () => {
  expect([0, 0.5, 0.9, 1].map((share) => quantile([40, 10, 30, 20], share))).toEqual([
    10, 25, 37, 40,
  ]);
});

function duelOf(pairs) {
  const seeds = pairs.map((margins) => ({
    results: margins.map((margin) => ({ margin, first: {}, second: {} })),
  }));
  return compareDuel({ basis: "health", seeds, matches: pairs.flat() });
}

test("a comparison takes the pair as its unit, so a side's advantage cancels", () => {
  const comparison = duelOf([
    [51, -49],
    [32, -28],
    [-37, 43],
  ]);
  expect(comparison).toMatchObject({
    matches: 6,
    seeds: 3,
    winRate: 0.5,
    margin: meanInterval([1, 2, 3]),
  });
  expect(verdictSentence(comparison, "a", "b")).toContain("no clear difference");
  expect(
    duelOf([
      [-5, -6],
      [-6, -6],
      [-5, -5],
    ]),
  ).toMatchObject({ verdict: "second", winRate: 0 });
  expect(
    duelOf([
      [0, 0],
      [0, 0],
    ]),
  ).toMatchObject({ verdict: "unclear", winRate: 0.5 });
});

test("a histogram counts both bounds, and has the hand-tuned value in its middle bin", () => {
  const counts = histogram([0.3, 30, 30, 3000], { min: 0.3, max: 3000 }).map(({ count }) => count);
  expect(counts.flatMap((count, bin) => (count ? [[bin, count]] : []))).toEqual([
    [0, 1],
    [12, 2],
    [24, 1],
  ]);
});

test.each([1e-300, 1e-200, 1e200, 1e300])(
  "an interval scales with values of the size %d",
  (size) => {
    const { low, high } = meanInterval([1, 2, 3].map((value) => value * size));
    // 2 ± 4.3027 / √3
    expect([low / size, high / size]).toEqual([
      expect.closeTo(-0.48414, 4),
      expect.closeTo(4.48414, 4),
    ]);
  },
);

test("an interval over clusters covers the true mean 95 times in 100, where one over their values does not", () => {
  const random = stream(1, "clusters");
  const covered = { clustered: 0, naive: 0, ratio: 0 };
  const covers = ({ low, high }, truth) => Number(low <= truth && truth <= high);
  for (let trial = 0; trial < 2000; trial++) {
    const levels = Array.from({ length: 8 }, () => normal(random));
    const clusters = Array.from({ length: 80 }, (_, i) => i % 8);
    const values = clusters.map((cluster) => 10 + levels[cluster] + normal(random));
    const halves = values.map((value, i) => value / 2 + levels[(i + 1) % 8] / 4);
    covered.clustered += covers(meanInterval(byCluster(values, clusters)), 10) / 2000;
    covered.naive += covers(meanInterval(values), 10) / 2000;
    covered.ratio +=
      covers(ratioInterval(byCluster(halves, clusters), byCluster(values, clusters)), 0.5) / 2000;
  }
  // Three standard errors of a share of 0.95 in 2,000 trials are 0.015.
  for (const share of [covered.clustered, covered.ratio])
    expect(Math.abs(share - 0.95)).toBeLessThan(0.015);
  expect(covered.naive).toBeLessThan(0.7);
});
