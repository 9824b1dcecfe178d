import { expect, test } from "vitest";
import { force, near, only, scene } from "../scene.testing.ts";

test("the nearest patch pulls by far·d² + near / (nearDivisor·d²), from any distance", () => {
  const weight = 0.01 * 50 ** 2 + 5000 / (4 * 50 ** 2);
  const places = {
    blue: [[20, 20]],
    food: [
      [140, 80],
      [50, 60],
    ],
  };
  const world = scene(places, only("food", { far: 0.01, near: 5000, nearDivisor: 4 }));
  expect(force(world, "food")).toEqual(near(0.6 * weight, 0.8 * weight));
});

test("no food, or food right underneath, gives no pull", () => {
  expect(force(scene({ blue: [[20, 20]] }), "food")).toEqual([0, 0]);
  expect(force(scene({ blue: [[20, 20]], food: [[20, 20]] }), "food")).toEqual([0, 0]);
});
