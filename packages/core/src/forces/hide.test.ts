import { expect, test } from "vitest";
import { force, near, only, scene } from "../scene.testing.ts";

test.each([
  ["a circle", { circles: [{ x: 50, y: 54, radius: 3 }] }],
  ["a wall", { walls: [{ x: 50, y: 54, width: 6, height: 2 }] }],
])("hide leads to the far side of %s from a predator in range", (_, obstacles) => {
  const changes = { obstacles, ...only("hide", { gain: 10 }) };
  // The hiding place is at (55, 54).
  expect(force(scene({ blue: [[52, 50]], predators: [[40, 54]] }, changes), "hide")).toEqual(
    near(6, 8),
  );
  expect(force(scene({ blue: [[52, 50]], predators: [[20, 54]] }, changes), "hide")).toEqual([
    0, 0,
  ]);
});
