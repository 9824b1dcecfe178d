import { expect, test } from "vitest";
import { atStep, force, near, only, scene } from "../scene.testing.ts";

test("beacons attract or repel, in their range and their time", () => {
  const beacons = [
    { x: 80, y: 90, strength: 5, range: null, from: 0, until: 1 },
    { x: 50, y: 55, strength: -1, range: 6, from: 1, until: null },
    { x: 10, y: 50, strength: 9, range: 6, from: 0, until: null },
  ];
  const world = scene({ blue: [[50, 50]] }, { beacons, ...only("beacons", { gain: 2 }) });
  expect(force(world, "beacons")).toEqual(near(6, 8));
  expect(force(atStep(world, 10), "beacons")).toEqual(near(0, -2));
});
