import { expect, test } from "vitest";
import { force, near, only, scene } from "../scene.testing.ts";

const changes = only(
  "steerToAvoid",
  { gain: 1, lookAhead: 10 },
  { settings: { "steerToAvoid.margin": 0 } },
);
const avoiding = (obstacles, boid = [50, 50, 2, 0]) =>
  force(scene({ blue: [boid] }, { obstacles, ...changes }), "steerToAvoid");

test("steerToAvoid takes the smallest turn that clears a thin wall", () => {
  // The wall spans from 22° on one side of the heading to 50° on the other.
  const walls = [{ x: 55, y: 52, width: 0.01, height: 8 }];
  expect(avoiding({ walls })).toEqual(
    near(4 * Math.cos(Math.PI / 6) - 2, -4 * Math.sin(Math.PI / 6)),
  );
  expect(avoiding({ walls }, [50, 50, -2, 0])).toEqual([0, 0]);
  expect(avoiding({ walls }, [50, 50, 0, 0])).toEqual([0, 0]);
});

test("with no way out it brakes", () => {
  const circles = [
    [6, 0],
    [-6, 0],
    [0, 6],
    [0, -6],
  ].map(([x, y]) => ({ x: 50 + x, y: 50 + y, radius: 5 }));
  expect(avoiding({ circles })).toEqual(near(-2, 0));
});
