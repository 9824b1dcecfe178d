import { expect, test } from "vitest";
import { force, near, only, scene } from "../scene.testing.ts";

// The neighbours' centre is (3, 4) away. The fourth boid is out of sight, but one of the flock.
const blue = [
  [50, 50],
  [52, 54],
  [54, 54],
  [100, 50],
];

test("cohesion pulls to the neighbours' centre by (scale·d)² / (divisor · living boids)", () => {
  const weight = (2 * 5) ** 2 / (10 * 4);
  const world = scene({ blue }, only("cohesion", { scale: 2, divisor: 10 }));
  expect(force(world, "cohesion")).toEqual(near(0.6 * weight, 0.8 * weight));
  expect(force(world, "cohesion", 3)).toEqual([0, 0]);
});

test("cohesion strengthens when a boid of the flock dies", () => {
  const world = scene({ blue });
  expect(force(world, "cohesion")).toEqual(near((0.6 * 25) / 120, (0.8 * 25) / 120));
  world.flocks[0].closeUp((row) => row !== 3);
  expect(force(world, "cohesion")).toEqual(near((0.6 * 25) / 90, (0.8 * 25) / 90));
});
