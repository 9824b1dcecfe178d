import { chromosomeOf, genomeFrom } from "@flockwork/core";
import { scenario } from "@flockwork/core/testing";
import { expect, test } from "vitest";
import { alleleAt, histogram, position } from "./alleles.ts";
import { changeOf, movedWords } from "./change.ts";
import { convergenceAcross } from "./convergence.ts";
import { genesAndTraitsOf } from "./gene-or-trait.ts";

const blue = {
  frozen: ["cohesion", "separation.crowd"],
  ranges: { "alignment.gain": [-1, 4], "food.far": [0.001, 0.1] },
};
const chromosome = chromosomeOf(scenario({ flocks: { blue } }), "blue");
const genesAndTraits = genesAndTraitsOf(chromosome);
const named = (name) => genesAndTraits.find((one) => one.name === name);
const withGain = (gain) => genomeFrom(chromosome, { "alignment.gain": gain });

test("what is frozen is not analysed, and a trait's start has the spread of its free genes alone", () => {
  expect(
    genesAndTraits.map(({ name }) => name).filter((name) => /cohesion|crowd/.test(name)),
  ).toEqual([]);
  // gain · crowd² / distance², where each free gene starts uniform within ± 1 power of ten.
  expect(named("separation.strength").startSpread).toBeCloseTo(Math.sqrt((1 + 4) / 3), 12);
  expect(named("alignment.gain").startSpread).toBeCloseTo(5 / Math.sqrt(12), 12);
});

test("bins and sliders span a range on its own scale", () => {
  const signed = named("alignment.gain");
  expect(
    histogram([-1, -0.01, 0, 4], signed)
      .filter(({ count }) => count > 0)
      .map(({ low, high }) => [low, high]),
  ).toEqual([
    [-1, -0.8],
    [-0.2, 0],
    [0, 0.2],
    [3.8, 4],
  ]);
  expect([position(1.5, signed), alleleAt(0.5, named("food.far"))]).toEqual([0.5, 0.01]);
});

test("a signed gene, and the trait that it is part of, move and converge by differences", () => {
  const endings = [-0.5, -0.52, -0.48, -0.51, -0.49].map((gain, run) => ({
    champion: withGain(gain),
    twins: Array.from({ length: 9 }, (_, twin) => withGain(-1 + ((7 * run + 3 * twin) % 10) / 2)),
  }));
  const [gene, trait] = [named("alignment.gain"), named("alignment.strength")];
  expect(convergenceAcross(gene, endings)).toMatchObject({
    verdict: "converged",
    value: expect.closeTo(-0.5, 9),
    factor: null,
  });
  expect(convergenceAcross(trait, endings)).toMatchObject({
    verdict: "converged",
    value: expect.closeTo(-0.05, 9),
  });
  const change = changeOf(
    gene,
    endings[0].twins,
    endings.map(({ champion }) => champion),
  );
  expect(movedWords(change, gene)).toBe("1.5 below hand-tuned");
});
