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

test("after a small first round, each round of jobs takes half of what is left, and no more than half a second", () => {
  // Each thread has 20 matches to play. After 3, it gets half of 17, 8, 4, 2 and 1, rounded up.
  expect(jobSizes(4000, POOL, 7)).toEqual(
    [3, 9, 4, 2, 1, 1].flatMap((each) => Array(10).fill(20 * each)),
  );
  // A worker's 20 threads play 100 matches of 100 ms in half a second.
  expect(Math.max(...jobSizes(4000, POOL, 100))).toBe(100);
  expect(Math.max(...jobSizes(4000, POOL, 240))).toBe(40);
  for (const matchMs of [490, 5000, undefined])
    expect(jobSizes(4000, POOL, matchMs)).toEqual(Array(200).fill(20));
});

test("a few very quick matches are not spread over all the workers", () => {
  expect(jobSizes(40, POOL, 0.5)).toEqual([20, 20]);
});
