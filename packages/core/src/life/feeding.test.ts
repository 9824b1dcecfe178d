import { expect, test } from "vitest";
import { playMatch } from "../match/match.ts";
import { near, scenario, scene } from "../scene.testing.ts";

const healths = (world) =>
  world.flocks.flatMap(({ health, count }) => [...health.subarray(0, count)]);

test("a boid at a patch eats 20 a second, even at full health", () => {
  const world = scene({
    blue: [
      [50, 50],
      [52, 50],
      [60, 50],
    ],
    food: [[51, 50]],
  });
  world.flocks[0].health[0] = 50;
  world.advance();
  expect(healths(world)).toEqual(near(51.8, 100, 99.8));
  expect(world.food.patches[0].stock).toBe(496);
});

test("a short stock is shared equally between flocks, and reappears elsewhere after 2 s", () => {
  const world = scene(
    {
      blue: [
        [50, 50],
        [52, 50],
      ],
      red: [[51, 52]],
      food: [[51, 50]],
    },
    { food: { stock: 3 } },
  );
  for (const flock of world.flocks) flock.health.fill(50);
  world.advance();
  expect(healths(world)).toEqual(near(50.8, 50.8, 50.8));
  while (world.food.count === 0) world.advance();
  expect(world.step).toBe(21);
  expect(world.food.patches[0].x).not.toBe(51);
});

test("a collision costs 3 more a second", () => {
  const world = scene({
    blue: [
      [50, 50],
      [50.4, 50],
      [51, 50],
    ],
  });
  world.advance();
  expect(healths(world)).toEqual(near(99.5, 99.5, 99.8));
});

test("genomes on one seed meet the same sequence of places", () => {
  const places = (genes) => {
    const seen = Array.from({ length: 6 }, () => new Set());
    const watch = ({ food }) => food.patches.map(({ id, x, y }) => seen[id].add(`${x},${y}`));
    playMatch(scenario({ flocks: { blue: { genes } } }), { seed: 5 }, { watch });
    return seen.map((set) => [...set]);
  };
  const [a, b] = [places({}), places({ "food.far": 0.1 })];
  const shared = (own, other) => own.map((list, i) => list.slice(0, other[i].length));
  expect(shared(a, b)).toEqual(shared(b, a));
  expect(shared(a, b).flat().length).toBeGreaterThan(12);
});
