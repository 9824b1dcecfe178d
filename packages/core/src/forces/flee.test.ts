import { expect, test } from "vitest";
import { force, near, only, scene } from "../scene.testing.ts";

test("flee sums unit vectors from the predators in range", () => {
  const places = {
    blue: [[50, 50]],
    predators: [
      [53, 54],
      [50, 60],
      [80, 50],
    ],
  };
  const world = scene(places, only("flee", { gain: 5 }, { settings: { "flee.range": 20 } }));
  expect(force(world, "flee")).toEqual(near(-3, -9));
});
