import { expect, test } from "vitest";
import { chromosomeOf, genomeFrom } from "../forces/chromosome.ts";
import { playMatch } from "../match/match.ts";
import { drawnFor } from "../scenario/keys.ts";
import { scenario } from "../scene.testing.ts";

const short = (blue, more) => scenario({ world: { duration: 5 }, flocks: { blue }, ...more });

test("a gene for a number or a setting plays as that number would", () => {
  const forces = ["cohesion", "repulsion"];
  const ranged = short({
    forces,
    ranges: { sight: [4, 30], "speed.max": [2, 9], "repulsion.range": [1, 5] },
  });
  const genome = genomeFrom(chromosomeOf(ranged, "blue"), {
    sight: 5,
    "speed.max": 7,
    "repulsion.range": 2,
  });
  const written = short({
    forces,
    sight: 5,
    speed: { max: 7 },
    settings: { "repulsion.range": 2 },
  });
  expect(playMatch(ranged, { seed: 1, genomes: { blue: [genome] } })).toEqual(
    playMatch(written, { seed: 1 }),
  );
  expect(playMatch(ranged, { seed: 1 })).toEqual(playMatch(short({ forces }), { seed: 1 }));
});

test("each seed draws a world of its own, evenly, with whole numbers where they are needed", () => {
  const varied = short({}, { randomise: { "food.patches": [3, 6], "world.width": [100, 300] } });
  const worlds = Array.from({ length: 2000 }, (_, seed) => drawnFor(varied, seed));
  const counts = [3, 4, 5, 6].map(
    (patches) => worlds.filter(({ food }) => food.patches === patches).length,
  );
  const quarters = [0, 1, 2, 3].map(
    (i) => worlds.filter(({ world }) => Math.floor((world.width - 100) / 50) === i).length,
  );
  // Four standard deviations of a binomial count, and none outside the range.
  for (const found of [counts, quarters]) {
    expect(found.reduce((a, b) => a + b)).toBe(2000);
    for (const count of found)
      expect(Math.abs(count - 500)).toBeLessThan(4 * Math.sqrt(2000 * 0.25 * 0.75));
  }
  expect(playMatch(varied, { seed: 7 })).toEqual(
    playMatch({ ...worlds[7], randomise: {} }, { seed: 7 }),
  );
});
