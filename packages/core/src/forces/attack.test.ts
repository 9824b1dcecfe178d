import { expect, test } from "vitest";
import { forcesOn } from "../inspect.ts";
import { near, scene } from "../scene.testing.ts";

test("a predator attacks the nearest boid in its view, of either flock, with full force", () => {
  const places = {
    blue: [
      [48, 50],
      [60, 50],
    ],
    red: [[53, 54]],
    predators: [
      [50, 50],
      [140, 20],
    ],
  };
  const { predators } = scene(places, { predators: { view: 110 } }).hunt;
  const attacks = [0, 1].flatMap((row) => forcesOn(predators, row)).flatMap(({ x, y }) => [x, y]);
  expect(attacks).toEqual(near(60, 80, 0, 0));
});
