import fc from "fast-check";
import { expect, test } from "vitest";
import { playMatch } from "../match/match.ts";
import { near, scenario, scene } from "../scene.testing.ts";
import { readMap } from "../space/map.ts";

test("no boid leaves a box of thin walls or enters a circle, at any speed and with any edges", () => {
  const walls = [
    ...[30, 50].map((x) => ({ x, y: 50, width: 0.001, height: 20 })),
    ...[40, 60].map((y) => ({ x: 40, y, width: 20, height: 0.001 })),
  ];
  const obstacles = { walls, circles: [{ x: 40, y: 50, radius: 3 }] };
  const property = fc.property(
    fc.nat(),
    fc.constantFrom(4, 90, 1600, 9000),
    fc.constantFrom("turn", "wrap", "bounce"),
    (seed, max, edges) => {
      const blue = {
        size: 8,
        maxForce: null,
        speed: { min: max / 2, max },
        start: { width: 19, height: 19 },
      };
      const made = scenario({
        world: { edges, duration: 8 },
        obstacles,
        flocks: { blue, red: { size: 0 } },
      });
      let escapes = 0;
      const watch = ({ flocks: [{ x, y, count }] }) => {
        for (let i = 0; i < count; i++) {
          const [dx, dy] = [x[i] - 40, y[i] - 50];
          if (!(Math.max(Math.abs(dx), Math.abs(dy)) < 10 && Math.hypot(dx, dy) > 3)) escapes++;
        }
      };
      expect(playMatch(made, { seed }, { watch }).flocks.blue.bumps).toBeGreaterThan(0);
      expect(escapes).toBe(0);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test("a boid slides along a wall", () => {
  const obstacles = { walls: [{ x: 51.1, y: 50, width: 2, height: 20 }] };
  const world = scene({ blue: [[50, 50, 2, 3]] }, { obstacles, flocks: { blue: { forces: [] } } });
  world.advance();
  expect([world.flocks[0].x[0], world.flocks[0].y[0]]).toEqual(near(50, 50.3));
});

test("a map is stretched over the world, with its walls joined", () => {
  expect(readMap(["##.G", "##..", "SS.#"], { width: 40, height: 60 })).toEqual({
    walls: [
      { x: 10, y: 20, width: 20, height: 40 },
      { x: 35, y: 50, width: 10, height: 20 },
    ],
    start: { x: 10, y: 50, width: 20, height: 20 },
    goal: { x: 35, y: 10, width: 10, height: 20 },
  });
});
