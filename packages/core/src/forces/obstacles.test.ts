import { expect, test } from "vitest";
import { force, near, only, scene } from "../scene.testing.ts";

test("obstacles push by gain from a circle's centre and from a wall's face", () => {
  const obstacles = {
    circles: [
      { x: 53, y: 54, radius: 1 },
      { x: 90, y: 50, radius: 1 },
    ],
    walls: [{ x: 40, y: 30, width: 4, height: 60 }],
  };
  const world = scene(
    { blue: [[50, 50]] },
    { obstacles, ...only("obstacles", { gain: 10 }, { settings: { "obstacles.range": 9 } }) },
  );
  expect(force(world, "obstacles")).toEqual(near(10 - 6, -8));
});
