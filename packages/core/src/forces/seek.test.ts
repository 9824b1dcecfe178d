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

test.each([
  [1, 10],
  [0.5, 5],
  [0.3, 3],
  [0.1, 1],
  [0, 0],
])("with a share of %d informed, %d boids in ten feel the goal", (informed, expected) => {
  const blue = Array.from({ length: 10 }, (_, i) => [10 + i, 50]);
  for (const name of ["seek", "arrival"]) {
    const world = scene({ blue }, { ...only(name, {}, { informed }), goal: { x: 100, y: 20 } });
    expect(blue.filter((_, row) => force(world, name, row)[1] < 0)).toHaveLength(expected);
  }
});
