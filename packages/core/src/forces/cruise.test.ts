import { expect, test } from "vitest";
import { force, near, only, scene } from "../scene.testing.ts";

test("cruise eases the speed towards the preferred one, even from rest", () => {
  const world = scene(
    {
      blue: [
        [50, 50, 3, 4],
        [90, 50, 0, 0],
      ],
    },
    only("cruise", { gain: 0.5, speed: 3 }),
  );
  expect(force(world, "cruise")).toEqual(near(-0.6, -0.8));
  expect([Math.hypot(...force(world, "cruise", 1))]).toEqual(near(1.5));
});
