import { expect, test } from "vitest";
import { playMatch } from "../match/match.ts";
import { near, scenario, scene } from "../scene.testing.ts";

const drifting = (more) => ({ flocks: { blue: { forces: [], ...more } } });

function after(steps, world) {
  for (let step = 0; step < steps; step++) world.advance();
  return world.flocks[0];
}

test("age takes a parabola from sight, view and speed", () => {
  const age = { speedPenalty: 8, sightPenalty: 20, viewPenalty: 100 };
  const [flock] = scene({ blue: [[50, 50]] }, drifting({ view: 80, age })).flocks;
  const square = (flock.age[0] - 0.5) ** 2;
  const cosine = Math.cos(((80 - 100 * square) * Math.PI) / 180);
  expect([flock.topSpeed[0], flock.sight[0], flock.cone[0]]).toEqual(
    near(4 - 8 * square, 12 - 20 * square, cosine ** 2),
  );
});

test("flying spends stamina and lowers top speed, and food restores it", () => {
  const changes = drifting({ stamina: { drain: 2 } });
  const tired = after(10, scene({ blue: [[50, 50, 2, 0]] }, changes));
  expect([tired.stamina[0], tired.topSpeed[0]]).toEqual(near(0.5, 3));
  expect([
    after(10, scene({ blue: [[50, 50, 2, 0]], food: [[51, 50]] }, changes)).stamina[0],
  ]).toEqual(near(0.9));
});

test("a boid perches for its time, even in wind, and then takes off", () => {
  const changes = {
    world: { edges: "bounce", wind: { x: 1 } },
    ...drifting({ perch: { duration: 1 } }),
  };
  const heights = [1, 11, 12].map(
    (steps) => after(steps, scene({ blue: [[50, 95.9, 0, 2]] }, changes)).y[0],
  );
  expect(heights.slice(0, 2)).toEqual(near(96.1, 96.1));
  expect(heights[2]).toBeCloseTo(95.7, 2);
});

test("wind adds to velocity, and a bouncing edge mirrors a boid", () => {
  const flock = after(
    1,
    scene(
      { blue: [[0.1, 50, -3, 0]] },
      { world: { edges: "bounce", wind: { y: 10 } }, ...drifting() },
    ),
  );
  expect([flock.x[0], flock.y[0], flock.vx[0], flock.vy[0]]).toEqual(near(0.2, 50.1, 3, 1));
});

test("priority stops at the force that passes the cap", () => {
  const beacons = [{ x: 50, y: 90, strength: 8, range: null, from: 0, until: null }];
  const velocity = (forces, combine) => {
    const flock = after(
      1,
      scene(
        { blue: [[50, 50, 2, 0]] },
        { beacons, ...drifting({ forces, combine, genes: { "cruise.speed": 14 } }) },
      ),
    );
    return [flock.vx[0], flock.vy[0]];
  };
  expect(velocity(["beacons", "cruise"], "priority")).toEqual(near(2, 0.6));
  expect(velocity(["cruise", "beacons"], "priority")).toEqual(near(2.36, 0.48));
  expect(velocity(["beacons", "cruise"], "sum")).toEqual(near(2.36, 0.48));
});

test("two predators catch one boid once, and none catches through a wall", () => {
  const places = {
    blue: [
      [50, 50],
      [100, 50],
    ],
    predators: [
      [50.5, 50],
      [49.5, 50],
      [100, 50.6],
    ],
  };
  const walls = [{ x: 100, y: 50.3, width: 10, height: 0.1 }];
  const world = scene(places, { obstacles: { walls }, predators: { forces: [] }, ...drifting() });
  const [age] = world.flocks[0].age;
  expect(after(1, world).count).toBe(1);
  expect(world.caught).toEqual([{ step: 1, age, flock: "blue" }]);
});

test("a match ends at its last catch, and a predator rests between catches", () => {
  const { caught, steps } = playMatch(
    scenario({ predators: { count: 1, reach: 500, rest: 2, catches: 3 } }),
    { seed: 1 },
  );
  expect([caught.map(({ step }) => step), steps]).toEqual([[1, 21, 41], 41]);
});

test("limited sight hides far food", () => {
  const world = scene(
    {
      blue: [
        [50, 50],
        [75, 50],
      ],
      food: [[90, 50]],
    },
    { flocks: { blue: { foodSight: 20 } } },
  );
  const food = world.partsOf(world.flocks[0]).context.senses.summaryFor({ sense: "food" });
  expect([...food.read("nearest").subarray(0, 2)]).toEqual([-1, 0]);
});

test("a journey ends the first time a boid is inside the goal", () => {
  const blue = {
    size: 1,
    forces: ["arrival"],
    genes: { "arrival.gain": 100 },
    maxForce: null,
    mass: 10,
    speed: { start: 0, min: 0 },
    start: { width: 0, height: 0 },
  };
  const made = scenario({
    world: { duration: 20 },
    goal: { x: 80, y: 50, radius: 10.1 },
    flocks: { blue: { ...blue, settings: { "arrival.slowing": 0 } }, red: { size: 0 } },
  });
  // From x = 40 at the top speed of 4, which it has after one step.
  expect(playMatch(made, { seed: 1 }).flocks.blue).toMatchObject({ arrived: 1, journeyTime: 7.5 });
});
