import { expect, test } from "vitest";
import { force, near, only, scene } from "../scene.testing.ts";

test("personalSpace is the mean of offset / d² over the neighbours in view", () => {
  const blue = [
    [50, 50],
    [53, 54],
    [52, 50],
    [49, 50],
  ];
  const world = scene({ blue }, only("personalSpace", { gain: 1 }, { view: 90 }));
  expect(force(world, "personalSpace")).toEqual(near(-(3 / 25 + 2 / 4) / 2, -4 / 25 / 2));
});
