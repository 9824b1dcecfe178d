import { expect, test } from "vitest";
import { findingWords, fitNotes, isPinnedDown, isScoredByError, LOWEST_ERROR } from "./words.ts";

test("a gene's finding says at which values the fit is worse", () => {
  const words = (worse) => findingWords({ tried: [1, 4], worse, tradesWith: [] });
  expect(words([true, true])).toBe("pinned down: the fit is worse at 1 and at 4");
  expect(words([true, false])).toBe("not pinned down: the fit is worse at 1, but not clearly at 4");
});

test("the note on a free flight gives the means that differ, and no others", () => {
  const quantities = [
    { name: "speed", recorded: { mean: 2 }, model: { mean: 2.1 } },
    { name: "polarisation", recorded: { mean: 0.9 }, model: { mean: 0.5 } },
  ];
  const fit = { genes: [], flight: { quantities }, socialSkill: { low: 0.1 } };
  expect(fitNotes({ fit, blocks: 9 }, true)[1]).toContain(
    "animals: its mean polarisation is 0.5 against their 0.9. ",
  );
});

test("a gene that may have either sign is not called pinned down", () => {
  const gene = {
    name: "drag.rate",
    value: 0.007,
    tried: [-0.2, 0.2],
    worse: [true, true],
    tradesWith: [],
  };
  expect(findingWords(gene)).toMatch(/^near zero, with an unknown sign/);
  expect([gene, { ...gene, tried: [0.1, 0.3] }].map(isPinnedDown)).toEqual([false, true]);
});

test("no clear social skill is not taken to show that the animals ignore each other", () => {
  const notesAt = (low) => {
    const fit = { genes: [], flight: { quantities: [] }, socialSkill: { low } };
    return fitNotes({ fit, blocks: 9 }, true).join(" ");
  };
  expect([-0.01, 0.1].map((low) => notesAt(low).includes("may still react to each other"))).toEqual(
    [true, false],
  );
});

test.each([
  ["no score of its own", null, false, true],
  ["a score for the flock alone", "flock.polarisation", false, false],
  ["a fitness function", null, true, false],
])("whether a fit with %s is scored by its error", (_, score, ownFitness, expected) => {
  const experiment = { score: LOWEST_ERROR, flocks: { blue: { score } } };
  expect(isScoredByError(experiment, "blue", ownFitness)).toBe(expected);
});
