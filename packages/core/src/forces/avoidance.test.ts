import { expect, test } from "vitest";
import { force, near, only, scene } from "../scene.testing.ts";

test("the centre of the rivals in range repels by gain / (divisor·d)", () => {
  const places = {
    blue: [
      [50, 50],
      [20, 20],
    ],
    red: [
      [52, 54],
      [54, 54],
      [59, 50],
    ],
  };
  const world = scene(places, only("avoidance", { gain: 100, divisor: 4 }));
  expect(force(world, "avoidance")).toEqual(near(-0.6 * 5, -0.8 * 5));
  expect(force(world, "avoidance", 1)).toEqual([0, 0]);
});
