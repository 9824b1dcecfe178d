import fc from "fast-check";
import { expect, test } from "vitest";
import { jobSizes } from "./job-sizes.ts";

const POOL = { workers: 10, threads: 200 };

test("every match goes into one job, and no job is empty", () => {
  const property = fc.property(
    fc.nat(5000),
    fc.integer({ min: 1, max: 50 }),
    fc.integer({ min: 1, max: 64 }),
    fc.option(fc.double({ min: 0.001, max: 1e6, noNaN: true }), { nil: undefined }),
    (matches, workers, each, matchMs) => {
      const sizes = jobSizes(matches, { workers, threads: workers * each }, matchMs);
      expect([sizes.reduce((a, b) => a + b, 0), sizes.includes(0)]).toEqual([matches, false]);
    },
  );
  fc.assert(property, { seed: 1 });
});

test("each job takes half of a worker's share of what is left, and no more than half a second of it", () => {
  // 4,000 / 20 is 200, 3,800 / 20 is 190, and 3,610 / 20 is 180.5.
  expect(jobSizes(4000, POOL, 7).slice(0, 3)).toEqual([200, 190, 181]);
  // The last ones give each of a worker's 20 threads one match.
  expect(jobSizes(4000, POOL, 7).slice(-4, -1)).toEqual([20, 20, 20]);
  // Those threads play 100 matches of 100 ms in half a second.
  expect(Math.max(...jobSizes(4000, POOL, 100))).toBe(100);
  for (const matchMs of [5000, undefined])
    expect(jobSizes(4000, POOL, matchMs)).toEqual(Array(200).fill(20));
});

test("a few very quick matches are not spread over all the workers", () => {
  expect(jobSizes(40, POOL, 0.5)).toEqual([20, 20]);
});
