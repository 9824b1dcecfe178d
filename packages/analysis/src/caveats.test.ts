import { allQuirks, chromosomeOf, handTunedGenome, namedGenes } from "@flockwork/core";
import { scenario } from "@flockwork/core/testing";
import { expect, test } from "vitest";
import { adviceOn } from "./caveats.ts";
import { bandOf } from "./intervals.ts";

const caveats = (...args) => adviceOn(...args).map(({ text }) => text);
const about = (mean) => ({ mean, low: mean - 2, high: mean + 2 });

function notesOf({ ga, ...keys } = {}, { genes, ...more } = {}) {
  const experiment = {
    ...scenario(),
    fitness: { self: 1, flock: 1, rival: -1 },
    score: null,
    atlas: {},
    quirks: allQuirks(false),
    ga: { strategy: "random", arena: "separate", population: 40, sharing: 40, from: [], ...ga },
    ...keys,
  };
  const chromosome = chromosomeOf(experiment, "blue");
  const champion = {
    genes: { ...namedGenes(chromosome, handTunedGenome(chromosome)), ...genes },
    lastChallenge: 4,
    lastProgress: 4,
  };
  const spacing = { first: about(3), second: about(3) };
  const test = {
    basis: "health",
    optimised: "health",
    margin: about(34),
    measures: { spacing, survivors: spacing },
  };
  const run = {
    champion,
    champions: { blue: { ...champion, flock: "blue", tiedGenerations: 0, test } },
    generations: 5,
    tiedGenerations: 0,
    test,
    ...more,
  };
  return caveats(experiment, run).join("\n");
}

test("a plain result needs no note", () => {
  expect(notesOf()).toBe("");
});

test("a separate arena is not advised where the question is which boid does best within a flock", () => {
  const ga = { arena: "shared" };
  for (const keys of [{ score: "2 * self", fitness: {} }, { fitness: { self: 1 } }]) {
    expect(notesOf({ ga, ...keys })).toContain("how their own boids did");
    expect(notesOf({ ga, ...keys })).not.toContain("separate");
  }
  expect(notesOf({ ga })).toContain("ga.arena to separate");
});

test("a champion at the edge of a range is pointed out", () => {
  expect(notesOf({}, { genes: { "food.near": 3600, "cohesion.scale": 0.0101 } })).toContain(
    "cohesion.scale is at its least, 0.01; food.near is at its most, 3600.",
  );
  expect(notesOf({}, { genes: { "food.near": 3000 } })).toBe("");
});

test("a cell that clearly tested better than the champion is named", () => {
  const withBest = (mean) => {
    const best = { cell: "1x8", unit: "health", margin: about(mean) };
    return notesOf({}, { atlas: { filled: 50, held: 50, outside: 0, best } });
  };
  expect(withBest(48)).toContain(
    "cell 1x8 tested better than the champion, with a margin of 48 (46 to 50) against 34",
  );
  expect(withBest(35)).toBe("");
});

test("a band stops at the bounds", () => {
  expect(bandOf({ mean: 0.875, sd: 0.25 }, [0, 1])).toEqual({ mean: 0.875, low: 0.625, high: 1 });
});

test("a looser flock is remarked on only if the user has written no score", () => {
  const spacing = { first: about(30), second: about(3) };
  const test = { basis: "health", optimised: "health", margin: about(34), measures: { spacing } };
  expect(
    [null, "flock.spacing"].map((score) => /loosely/.test(notesOf({ score }, { test }))),
  ).toEqual([true, false]);
});

test("a champion from the first of many generations is pointed out, unless the run began from it", () => {
  const noted = (generation, from) => {
    const champion = { generation, lastChallenge: 19, lastProgress: 19 };
    return notesOf({ ga: { from } }, { champion, generations: 20 }).includes("from generation 0");
  };
  expect([noted(0, []), noted(1, []), noted(0, [{ genes: {} }])]).toEqual([true, false, false]);
});
