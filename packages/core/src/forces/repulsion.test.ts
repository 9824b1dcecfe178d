import { expect, test } from "vitest";
import { force, near, only, scene } from "../scene.testing.ts";

test("repulsion sums unit vectors from flockmates in its range, even from behind", () => {
  const blue = [
    [50, 50],
    [53, 54],
    [48, 50],
    [50, 57],
  ];
  const world = scene(
    { blue },
    only("repulsion", { gain: 10 }, { view: 90, settings: { "repulsion.range": 6 } }),
  );
  expect(force(world, "repulsion")).toEqual(near(10 * (1 - 0.6), -8));
});
