import { stream } from "@flockwork/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { crossovers } from "./crossover/registry.ts";
import { diversity, randomGenome, rounded } from "./dna.ts";
import { mutate } from "./mutation.ts";
import { genes } from "./toy.testing.ts";

const handTuned = genes.map((gene) => gene.handTuned);
const logRatios = (genome) => genome.map((allele, i) => Math.log(allele / handTuned[i]));
const many = (draw) => Array.from({ length: 2000 }, (_, i) => draw(stream(i, "operators")));
const meanSquare = (values) => values.reduce((sum, value) => sum + value ** 2, 0) / values.length;

test("a random start is log-uniform within a factor of ten", () => {
  const logs = many((random) => logRatios(randomGenome(genes, random))).flat();
  expect(Math.max(...logs.map(Math.abs))).toBeLessThan(Math.LN10 + 1e-5);
  expect(meanSquare(logs)).toBeCloseTo(Math.LN10 ** 2 / 3, 1);
});

test("mutation changes genes at its rate, by a log-normal factor", () => {
  const config = { mode: "each-gene", rate: 0.25, sigma: 0.5 };
  const steps = many((random) => logRatios(mutate(handTuned, genes, config, random)))
    .flat()
    .filter(Boolean);
  expect(Math.abs(steps.length - 6000)).toBeLessThan(4 * Math.sqrt(24_000 * 0.25 * 0.75));
  expect(Math.abs(meanSquare(steps) - 0.25)).toBeLessThan(4 * 0.25 * Math.sqrt(2 / 6000));
});

test("one-gene mutation changes exactly one gene, and can pick any", () => {
  const config = { mode: "one-gene", rate: 1, sigma: 0.5 };
  const changed = many((random) =>
    mutate(handTuned, genes, config, random).flatMap((allele, i) =>
      allele === handTuned[i] ? [] : [i],
    ),
  );
  expect(new Set(changed.map((list) => list.length))).toEqual(new Set([1]));
  expect(new Set(changed.flat()).size).toBe(12);
});

test("no mutation leaves its gene's bounds", () => {
  const alleles = many((random) =>
    mutate(handTuned, genes, { mode: "each-gene", rate: 1, sigma: 10 }, random),
  );
  genes.forEach(({ min, max }, i) => {
    const column = alleles.map((genome) => genome[i]);
    expect([Math.min(...column), Math.max(...column)]).toEqual([min, max]);
  });
});

test("single-point crossover swaps tails at every inner cut, and nowhere else", () => {
  const pairs = many((random) => crossovers["single-point"]([1, 1, 1, 1], [2, 2, 2, 2], random));
  expect(new Set(pairs.map((pair) => pair.map((child) => child.join("")).join()))).toEqual(
    new Set(["1222,2111", "1122,2211", "1112,2221"]),
  );
});

test("rounding gives the six significant digits that the allele has as text", () => {
  const short = fc
    .tuple(fc.integer({ min: -20_000_000, max: 20_000_000 }), fc.integer({ min: -30, max: 10 }))
    .map(([digits, power]) => Number(`${digits >> (digits & 7)}e${power}`));
  const property = fc.property(fc.oneof(short, fc.double()), (allele) =>
    Object.is(rounded(allele), Number(allele.toPrecision(6))),
  );
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

test("a rounded allele survives a 32-bit float", () => {
  const property = fc.property(
    fc.double({ min: 1e-14, max: 1e14, noNaN: true }),
    (allele) => rounded(Math.fround(rounded(allele))) === rounded(allele),
  );
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("diversity is the mean spread in powers of ten", () => {
  expect(
    diversity(
      [
        [1, 5],
        [100, 5],
      ],
      genes.slice(0, 2),
    ),
  ).toBeCloseTo(0.5, 12);
});
