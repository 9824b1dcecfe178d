import { expect, test } from "vitest";
import { near, only, scene } from "../scene.testing.ts";

const drifting = { flocks: { blue: { forces: [] } } };

function afterStep(world) {
  world.advance();
  const { x, y, vx, vy } = world.flocks[0];
  return [x[0], y[0], vx[0], vy[0]];
}

test("the force is capped, and the position moves by the new velocity", () => {
  const world = scene({ blue: [[50, 10, 2, 0]], food: [[50, 90]] }, only("food"));
  expect(afterStep(world)).toEqual(near(50.2, 10.06, 2, 0.6));
});

test("speed is held between its limits", () => {
  expect(afterStep(scene({ blue: [[50, 50, 6, 8]] }, drifting))).toEqual(
    near(50.24, 50.32, 2.4, 3.2),
  );
  expect(afterStep(scene({ blue: [[50, 50, 0, -1]] }, drifting))).toEqual(near(50, 49.85, 0, -1.5));
  const [, , vx, vy] = afterStep(scene({ blue: [[50, 50, 0, 0]] }, drifting));
  expect([Math.hypot(vx, vy)]).toEqual(near(1.5));
});

test("an edge pushes linearly, beyond the cap, and holds boids inside", () => {
  expect(afterStep(scene({ blue: [[2, 96, 2, 0]] }, drifting))).toEqual(
    near(2.29, 95.94, 2.9, -0.6),
  );
  expect(afterStep(scene({ blue: [[160, 50, 4, 0]] }, drifting))).toEqual(near(160, 50, 2.8, 0));
});

test("a gust adds to the wind from its start until its end", () => {
  const gusts = [{ x: 0, y: 3, from: 0.2, until: 0.4 }];
  const world = scene(
    { blue: [[80, 50, 2, 0]] },
    { world: { wind: { y: 1 }, gusts }, flocks: { blue: { forces: [] } } },
  );
  const speeds = Array.from({ length: 5 }, () => {
    world.advance();
    return world.flocks[0].vy[0];
  });
  expect(speeds).toEqual(near(0.1, 0.2, 0.6, 1, 1.1));
});
