import { expect, test } from "vitest";
import { force, near, only, scene } from "../scene.testing.ts";

test("crowding divides the offsets from close neighbours by the number of all in sight", () => {
  const blue = [
    [50, 50],
    [50.5, 50.25],
    [51, 50],
  ];
  expect(force(scene({ blue }, only("crowding", { gain: 4 })), "crowding")).toEqual(near(-1, -0.5));
});
