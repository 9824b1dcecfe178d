// Tests the fixed behaviour in each place where a quirk keeps a bug.

import { expect, test } from "vitest";
import { playMatch } from "../match/match.ts";
import { near, scenario, scene } from "../scene.testing.ts";
import { forcesOn } from "../world/inspect.ts";
import { World } from "../world/world.ts";

const hunting = (force, more = {}) => ({
  define: { forces: { own: { force } } },
  ...more,
  predators: { forces: ["own"], ...more.predators },
});

function onPredator(world) {
  const [{ x, y }] = forcesOn(world, world.flockNamed("predators"), 0);
  return [x, y];
}

test("a predator senses the velocities of both flocks", () => {
  const places = { blue: [[53, 50, 1, 2]], red: [[50, 54, 3, -4]], predators: [[50, 50]] };
  expect(onPredator(scene(places, hunting("rivals.velocity")))).toEqual(near(2, -1));
});

test("a predator's sight of food and its health are its own, whatever blue's are or evolve to", () => {
  const places = { blue: [[90, 50]], food: [[60, 50]], predators: [[50, 50]] };
  const flocks = { blue: { foodSight: 6, health: { max: 30 } } };
  const text = "vec(food.count, health)";
  expect(onPredator(scene(places, hunting(text, { flocks })))).toEqual(near(1, 100));
  expect(onPredator(scene(places, hunting(text, { predators: { foodSight: 6 } })))).toEqual([
    0, 100,
  ]);

  const blue = { forces: [], foodSight: 20, ranges: { foodSight: [1, 500] } };
  const evolving = scenario(hunting(text, { flocks: { blue }, predators: { count: 1 } }));
  for (const allele of [1, 500])
    expect(onPredator(new World(evolving, { seed: 1, genomes: { blue: [[allele]] } }))[0]).toBe(6);
});

test("no rounding takes a lone boid's polarisation past 1", () => {
  const lone = scenario({ world: { duration: 3 }, flocks: { blue: { size: 1 } } });
  const values = Array.from(
    { length: 20 },
    (_, seed) => playMatch(lone, { seed }).flocks.blue.polarisation,
  );
  expect(Math.max(...values)).toBe(1);
  expect(Math.min(...values)).toBeGreaterThan(0.999999);
});

test("a huge force on a tiny mass gives top speed along the force", () => {
  const world = scene(
    { blue: [[50, 50]] },
    {
      define: { forces: { own: { force: "vec(3e16, 4e16)" } } },
      flocks: { blue: { forces: ["own"], maxForce: null, mass: 1e-6 } },
    },
  );
  world.advance();
  expect([world.flocks[0].vx[0], world.flocks[0].vy[0]]).toEqual(near(2.4, 3.2));
});
