import { expect, test } from "vitest";
import { near, scene } from "../scene.testing.ts";
import { forcesOn } from "../world/inspect.ts";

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
  const world = scene(places, { predators: { view: 110 } });
  const attacks = [0, 1]
    .flatMap((row) => forcesOn(world, world.flockNamed("predators"), row))
    .flatMap(({ x, y }) => [x, y]);
  expect(attacks).toEqual(near(60, 80, 0, 0));
});
