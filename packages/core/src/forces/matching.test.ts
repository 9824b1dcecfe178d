import { expect, test } from "vitest";
import { force, near, only, scene } from "../scene.testing.ts";

test("matching is gain times the neighbours' mean velocity less the boid's own", () => {
  const blue = [
    [50, 50, 2, 1],
    [52, 54, 1, -3],
    [54, 54, -1, -1],
    [9, 9],
  ];
  const world = scene({ blue }, only("matching", { gain: 0.5 }));
  expect(force(world, "matching")).toEqual(near(-1, -1.5));
  expect(force(world, "matching", 3)).toEqual([0, 0]);
});
