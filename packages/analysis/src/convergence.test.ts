import { normal, stream } from "@flockwork/core";
import { expect, test } from "vitest";
import { charactersOf, convergenceAcross, convergenceWithin } from "./convergence.ts";

const gene = { handTuned: 1 };
const ratio = {
  handTuned: 1,
  powers: [
    { gene: 0, power: 1 },
    { gene: 1, power: -1 },
  ],
};
const [trait, first] = charactersOf({ genes: [gene, gene], traits: [ratio] });

test("genes that wander together drift while their ratio has converged", () => {
  const generations = Array.from({ length: 10 }, (_, g) =>
    Array(4).fill([5 * 2 ** (g - 9), 2 ** (g - 9)]),
  );
  expect(convergenceWithin(trait, generations)).toMatchObject({
    verdict: "converged",
    value: expect.closeTo(5),
  });
  expect(convergenceWithin(first, generations).verdict).toBe("drifting");
  const far = generations.map((genomes) => genomes.map(([allele]) => [1000 * allele, 1]));
  expect(convergenceWithin(first, far).verdict).toBe("shifted");
  expect(convergenceWithin(trait, generations.slice(0, 3)).verdict).toBe("too early");
});

test("runs as scattered as a random start agree one time in twenty, and close runs nearly always", () => {
  const random = stream(1, "agreement");
  const agreeing = (spread) =>
    Array.from({ length: 2000 }, () =>
      Array.from({ length: 5 }, () => [10 ** (spread * normal(random)), 1]),
    ).filter((runs) => convergenceAcross(first, runs).verdict === "converged").length;
  expect(Math.abs(agreeing(1 / Math.sqrt(3)) - 100)).toBeLessThan(
    4 * Math.sqrt(2000 * 0.05 * 0.95),
  );
  expect(agreeing(0.1)).toBeGreaterThan(1990);
});
