import fc from "fast-check";
import { expect, test } from "vitest";
import { forces } from "../forces/registry.ts";
import { force, near, only, scene } from "../scene.testing.ts";
import { confine } from "../space/space.ts";
import { forcesOn } from "./inspect.ts";

const world = { width: 64, height: 32, edges: "wrap" };

function seenIn(made) {
  const [flock] = made.flocks;
  const summary = made.partsOf(flock).context.senses.summaryFor({ sense: "neighbours" });
  return summary.read("seen").subarray(0, flock.count);
}

test("no force changes when the whole scene is shifted across the edges", () => {
  // Eighths are exact in 32 bits. The boids' extra 32nds keep them off the ties at half the world.
  const eighths = (size) => fc.nat(8 * size - 1).map((n) => n / 8);
  const place = fc.tuple(eighths(64), eighths(32));
  const places = (count) => fc.array(place, { minLength: count, maxLength: count });
  const property = fc.property(places(3), places(9), place, (boids, things, by) => {
    const build = ([dx, dy]) => {
      const shift = ([x, y], extra = 0) => [(x + extra + dx) % 64, (y + extra + dy) % 32];
      const at = (i, more) => ({ x: shift(things[i])[0], y: shift(things[i])[1], ...more });
      const pick = (from, to) => things.slice(from, to).map((thing) => shift(thing));
      const made = scene(
        {
          blue: boids.map((boid, i) => [...shift(boid, (i + 1) / 32), 2, 1]),
          red: pick(0, 2),
          food: pick(2, 4),
          predators: pick(4, 5),
        },
        {
          world,
          obstacles: { circles: [at(5, { radius: 2 })], walls: [at(6, { width: 9, height: 3 })] },
          goal: at(7),
          beacons: [at(8, { strength: 1, range: null, from: 0, until: null })],
          flocks: {
            blue: {
              sight: 25,
              view: 120,
              forces: forces.map(({ name }) => name),
              genes: { "steerToAvoid.lookAhead": 9 },
            },
          },
        },
      );
      return [0, 1, 2].flatMap((row) => forcesOn(made, made.flocks[0], row));
    };
    expect(build(by)).toEqual(build([0, 0]));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("a boid on the edge or a hair below zero is inside, and sees across the corner", () => {
  for (const value of [-1e-17, -1e-7, 64, 128]) expect(confine(value, 64, "wrap")).toBe(0);
  const made = scene(
    {
      blue: [
        [-1e-17, 32, 0, -2],
        [61, 28],
      ],
    },
    { world, ...only("centre", { gain: 1 }) },
  );
  expect(force(made, "centre")).toEqual(near(-3, -4));
  made.advance();
  expect([made.flocks[0].x[0], made.flocks[0].y[0]]).toEqual(near(63.97, 31.76));
});

test("sight larger than half the world counts a neighbour once", () => {
  const made = scene(
    {
      blue: [
        [0, 0],
        [32, 16],
        [5, 5],
      ],
    },
    { world, flocks: { blue: { sight: 500 } } },
  );
  expect([...seenIn(made)]).toEqual([2, 2, 2]);
});

test("a view is measured from the heading to either side, and at rest is all round", () => {
  const ring = [0, 105, 115, 180, 245, 255].map((degrees) => [
    50 + 5 * Math.cos((degrees * Math.PI) / 180),
    50 + 5 * Math.sin((degrees * Math.PI) / 180),
  ]);
  const seen = (vx) => {
    const made = scene({ blue: [[50, 50, vx, 0], ...ring] }, { flocks: { blue: { view: 110 } } });
    return seenIn(made)[0];
  };
  expect([seen(2), seen(0)]).toEqual([3, 6]);
});
