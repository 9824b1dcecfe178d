import fc from "fast-check";
import { expect, test } from "vitest";
import { Obstacles } from "./obstacles.ts";
import { Space } from "./space.ts";

// Quarters put points on the very borders of cells and reaches.
const between = (min, max) => fc.integer({ min: 4 * min, max: 4 * max }).map((n) => n / 4);
const none = fc.constant(0);
const worlds = fc.constantFrom(null, 30).chain((depth) => {
  const place = { x: between(-10, 90), y: between(-10, 60), z: depth ? between(-10, 40) : none };
  const halves = { halfWidth: between(0.25, 50), halfHeight: between(0.25, 5) };
  const obstacle = fc.oneof(
    fc.record({
      ...place,
      halfWidth: none,
      halfHeight: none,
      halfDepth: none,
      radius: between(0.25, 9),
    }),
    fc.record({ ...place, ...halves, halfDepth: depth ? between(0.25, 9) : none, radius: none }),
  );
  return fc.record({
    depth: fc.constant(depth),
    all: fc.array(obstacle, { maxLength: 40, size: "max" }),
    points: fc.array(fc.record(place), { minLength: 20, maxLength: 20 }),
  });
});

test("the index lists every obstacle that is within reach of a point, in their order", () => {
  const property = fc.property(
    worlds,
    fc.constantFrom("wrap", "turn"),
    fc.oneof(between(0, 12), fc.constant(200)),
    ({ depth, all, points }, edges, reach) => {
      const space = new Space({ width: 80, height: 50, depth, shape: "box", edges });
      const obstacles = new Obstacles(all, space);
      const index = obstacles.within({ reach });
      for (const { x, y, z } of points) {
        const inReach = (one) => {
          const path = { x, y, z };
          obstacles.measure(one, path);
          return path.gap <= reach;
        };
        expect(index.of({ x, y, z }).filter(inReach)).toEqual(all.filter(inReach));
        const columns = [x, y].map((part) => Float32Array.of(part));
        if (all.some(inReach)) expect(index.near(...columns, 0, 1).count).toBe(1);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("the index leaves out what is far away", () => {
  const row = Array.from({ length: 100 }, (_, i) => ({
    x: 10 * i + 5,
    y: 5,
    z: 0,
    halfDepth: 0,
    halfWidth: 0,
    halfHeight: 0,
    radius: 1,
  }));
  const index = new Obstacles(
    row,
    new Space({ width: 1000, height: 100, depth: null, shape: "box", edges: "turn" }),
  ).within({ reach: 2 });
  expect(index.of({ x: 505, y: 5, z: 0 }).length).toBeLessThanOrEqual(3);
  const { rows, count } = index.near(Float32Array.of(505, 505), Float32Array.of(80, 5), 0, 2);
  expect([...rows.subarray(0, count)]).toEqual([1]);
});
