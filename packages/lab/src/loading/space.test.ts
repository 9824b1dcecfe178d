// Settings that depend on the shape of the world or on its depth: which are refused, and what the others do.

import { playMatch } from "@flockwork/core";
import { expect, test } from "vitest";
import { parseSource } from "../input/document.ts";
import { loadExperiment } from "./load.ts";

const load = (text, warn) => loadExperiment(parseSource(text, "f.yaml").data, { warn });

test.each([
  ["extends: maze\nworld: { depth: 50 }", "a text map in a world with a depth"],
  ["world: { shape: round, edges: wrap }", "only a box can wrap"],
  [
    "world: { shape: round, edges: turn }\nflocks: { blue: { perch: { duration: 2 } } }",
    "perching, in a round world",
  ],
  ["world: { depth: 20 }\ngoal: { x: 5, y: 5, z: 30 }", "a centre inside the world"],
  ["world: { shape: round, edges: turn }\ngoal: { x: 1, y: 1 }", "inside the round world"],
  ["obstacles: { count: 3, radius: 2, smallest: 3 }", "at most the radius of 2"],
  ["obstacles: { count: 200, radius: 10, gap: 20 }", "leaves no room for 200 obstacles"],
  ["flocks: { blue: { start: { heading: { z: 1 } } } }", "no direction"],
])("%s is refused", (text, message) => {
  expect(() => load(text)).toThrow(message);
});

test.each([
  ["goal: { z: 4 }", "goal.z"],
  [
    'define: { forces: { up: { force: "vec(0, 0, 1)" } } }\nflocks: { blue: { forces: [up] } }',
    "define.forces.up",
  ],
])("%s gets a warning in a flat world, and none in space", (text, key) => {
  const warningsOf = (world) => {
    const warnings = [];
    load(`${text}\nworld: ${world}`, (warning) => warnings.push(warning));
    return warnings;
  };
  expect(warningsOf("{}")).toEqual([expect.stringContaining(`left out of ${key}.`)]);
  expect(warningsOf("{ depth: 30 }")).toEqual([]);
});

test("the quirk stillPrey hides a boid's velocity along every axis", () => {
  const hashOf = (force, stillPrey) => {
    const experiment = loadExperiment({
      world: { depth: 30, duration: 1 },
      quirks: { stillPrey },
      define: { forces: { match: { senses: { prey: { of: "rivals", range: 200 } }, force } } },
      predators: { count: 1, forces: ["match"] },
    });
    return playMatch(experiment, { seed: 1 }).hash;
  };
  expect(hashOf("prey.velocity", true)).toBe(hashOf("0 * prey.velocity", true));
  expect(hashOf("prey.velocity", false)).not.toBe(hashOf("0 * prey.velocity", false));
});
