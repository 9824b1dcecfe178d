import { expect, test } from "vitest";
import { force, near, only, scene } from "../scene.testing.ts";

test("heading is gain times the neighbours' mean velocity", () => {
  const blue = [
    [50, 50, 2, 1],
    [52, 54, 3, -3],
    [54, 54, -1, -1],
  ];
  expect(force(scene({ blue }, only("heading", { gain: 0.5 })), "heading")).toEqual(near(0.5, -1));
});
