import { expect, test } from "vitest";
import { force, near, only, scene } from "../scene.testing.ts";

test("arrival wants top speed far off, less inside the slowing radius, and nothing at the goal", () => {
  const blue = [
    [20, 50, 1, 1],
    [47, 50, 4, 0],
    [49, 50],
  ];
  const world = scene({ blue }, { goal: { x: 50, y: 50 }, ...only("arrival", { gain: 1 }) });
  expect([0, 1, 2].flatMap((row) => force(world, "arrival", row))).toEqual(
    near(3, -1, (4 * 3) / 5 - 4, 0, 0, 0),
  );
});
