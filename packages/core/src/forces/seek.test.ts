import { expect, test } from "vitest";
import { force, near, only, scene } from "../scene.testing.ts";

test("seek steers for a velocity in proportion to the offset, capped before its gain", () => {
  const seeking = (eagerness) =>
    force(
      scene(
        { blue: [[50, 50, 2, 0]] },
        { goal: { x: 60, y: 58 }, ...only("seek", { gain: 2, eagerness }) },
      ),
      "seek",
    );
  expect(seeking(0.5)).toEqual(near(6, 8));
  expect(seeking(2)).toEqual(near((12 * 18) / Math.hypot(18, 16), (12 * 16) / Math.hypot(18, 16)));
});
