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

test("jobs halve towards the end of a batch, and none takes a worker more than half a second", () => {
  const rounds = (matchMs) => jobSizes(4000, POOL, matchMs).filter((_, job) => job % 10 === 0);
  expect(rounds(7)).toEqual([200, 100, 40, 20, 20, 20]);
  // A worker's 20 threads play 100 such matches in half a second.
  expect(rounds(100)).toEqual([100, 100, 100, 40, 20, 20, 20]);
  expect([rounds(5000), rounds(undefined)]).toEqual([Array(20).fill(20), Array(20).fill(20)]);
});

test("a few very quick matches are not spread over all the workers", () => {
  expect(jobSizes(40, POOL, 0.5)).toEqual([20, 20]);
});
