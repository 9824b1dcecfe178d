import { expect, test } from "vitest";
import { atStep, force, near, only, scene } from "../scene.testing.ts";

const blue = [
  [50, 50],
  [52, 54],
  [54, 54],
];

test("centre pulls by gain times the offset to the neighbours' centre", () => {
  expect(force(scene({ blue }, only("centre", { gain: 2 })), "centre")).toEqual(near(6, 8));
});

test("while a flock scatters, its cohesion is reversed", () => {
  const world = scene({ blue }, only("centre", { gain: 2 }, { scatter: [{ from: 1, until: 2 }] }));
  const pulls = [9, 10, 19, 20].map((step) => force(atStep(world, step), "centre")[0]);
  expect(pulls).toEqual(near(6, -6, -6, 6));
});
