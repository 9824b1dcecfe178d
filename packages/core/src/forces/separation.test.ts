import { expect, test } from "vitest";
import { force, near, only, scene } from "../scene.testing.ts";

test("separation pushes from the nearest by gain · (crowd·n / (distance·d))²", () => {
  const blue = [
    [50, 50],
    [58, 50],
    [47, 54],
    [50, 40],
  ];
  const weight = 0.5 * ((4 * 3) / (2 * 5)) ** 2;
  const world = scene({ blue }, only("separation", { gain: 0.5, crowd: 4, distance: 2 }));
  expect(force(world, "separation")).toEqual(near(0.6 * weight, -0.8 * weight));
});

test("boids on the very same point part", () => {
  const world = scene({
    blue: [
      [50, 50],
      [50, 50],
      [50, 50],
    ],
  });
  expect([Math.hypot(...force(world, "separation"))]).toEqual(near(0.025 * (2 / 0.01) ** 2));
  for (let step = 0; step < 10; step++) world.advance();
  expect(Math.min(...world.partsOf(world.flocks[0]).gaps.subarray(0, 3))).toBeGreaterThan(0.1);
});
