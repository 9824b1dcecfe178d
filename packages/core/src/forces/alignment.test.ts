import { expect, test } from "vitest";
import { force, near, only, scene } from "../scene.testing.ts";

test("alignment follows the mean velocity by gain / (divisor · distance to the centre)", () => {
  const blue = [
    [50, 50],
    [52, 54, 1, -3],
    [54, 54, -1, -1],
  ];
  const world = scene({ blue }, only("alignment", { gain: 3, divisor: 2 }));
  expect(force(world, "alignment")).toEqual(near(0, -3 / (2 * 5)));
});

test("at the very centre the distance counts as 0.01", () => {
  const world = scene({
    blue: [
      [50, 50],
      [49, 50],
      [51, 50],
    ],
  });
  expect(force(world, "alignment")).toEqual(near(1 / (10 * 0.01), 0));
});

test("velocities that cancel leave nothing to align with", () => {
  const world = scene({
    blue: [
      [50, 50],
      [52, 50, 1, 0],
      [54, 50, -1, 0],
    ],
  });
  expect(force(world, "alignment")).toEqual([0, 0]);
});
