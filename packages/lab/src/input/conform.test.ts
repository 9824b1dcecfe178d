import fc from "fast-check";
import { expect, test } from "vitest";
import { readExperiment } from "../browser.ts";
import { loadExperiment } from "../experiment/load.ts";
import { experimentShape } from "../experiment/shape.ts";
import { presetNames } from "../presets/registry.ts";

const keysOf = (shape, path) =>
  Object.entries(shape.properties ?? {}).flatMap(([key, child]) => [
    path + key,
    ...keysOf(child, `${path}${key}.`),
  ]);
const KEYS = keysOf(experimentShape, "")
  .filter((key) =>
    /^(world|food|flocks|predators|obstacles|goal|beacons|randomise|define)/.test(key),
  )
  .concat(
    "flocks.blue.genes.food.near",
    "flocks.blue.ranges.sight",
    "randomise.food.patches",
    "define.cues.own",
    "world.wdth",
  );
const VALUES = [
  0,
  1,
  3,
  0.5,
  -5,
  2e7,
  Number.NaN,
  "4",
  "wrap",
  "speed",
  "",
  true,
  null,
  [],
  [2, 9],
  ["food"],
  [{ x: 1, y: 2 }],
  [{ x: 1, y: 2, radius: 3 }],
  {},
];

function outcome(read) {
  try {
    const { world, food, flocks, predators, obstacles, goal, beacons, randomise, define } = read();
    return JSON.stringify({
      world,
      food,
      flocks,
      predators,
      obstacles,
      goal,
      beacons,
      randomise,
      define,
    });
  } catch (error) {
    if (error.name !== "InputError") throw error;
    return error.message;
  }
}

test("a browser fills in the same defaults as the command line, and refuses in the same words", () => {
  const kinds = { accepted: 0, refused: 0 };
  const changes = fc.dictionary(fc.constantFrom(...KEYS), fc.constantFrom(...VALUES), {
    maxKeys: 2,
  });
  fc.assert(
    fc.property(fc.constantFrom(...presetNames), changes, (preset, changed) => {
      const data = { extends: preset, ...changed };
      const expected = outcome(() => loadExperiment(data));
      kinds[expected.startsWith("{") ? "accepted" : "refused"]++;
      expect(outcome(() => readExperiment(data))).toBe(expected);
    }),
    { seed: 1, numRuns: 600 },
  );
  expect(Math.min(kinds.accepted, kinds.refused)).toBeGreaterThan(100);
});
