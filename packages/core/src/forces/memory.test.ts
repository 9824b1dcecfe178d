// Memory, named parts, draws and smoothing: all that makes a force depend on more than the present scene.

import { expect, test } from "vitest";
import { playMatch } from "../match/match.ts";
import { force, near, scenario, scene } from "../scene.testing.ts";
import { forcesIn, forcesOn } from "../world/inspect.ts";
import { World } from "../world/world.ts";

const using = (own, blue = {}, more = {}) => ({
  define: { forces: { own }, ...more },
  flocks: { blue: { forces: ["own"], speed: { min: 0 }, ...blue } },
});
const remembered = (world, name, flock = world.flocks[0]) => [
  ...flock.memories.get(`own ${name} 0`).subarray(0, flock.count),
];
const line = [0, 1, 2, 3].map((i) => [50 + 10 * i, 50, 0, 0]);

test("every next is worked out from the old memory, in the first step too, and the force reads the new", () => {
  const memory = { a: { start: "1", next: "b" }, b: { start: "id + 2", next: "a + b" } };
  const world = scene({ blue: line.slice(0, 2) }, using({ memory, force: "vec(a, b)" }));
  expect([force(world, "own"), force(world, "own", 1)]).toEqual([
    [2, 3],
    [3, 4],
  ]);
  world.advance();
  expect([world.flocks[0].vx[0], world.flocks[0].vy[0]]).toEqual(near(0.2, 0.3));
  world.advance();
  world.advance();
  expect([remembered(world, "a"), remembered(world, "b")]).toEqual([
    [5, 7],
    [8, 11],
  ]);
});

test("a wave of fear passes one neighbour a step, in either direction", () => {
  const fear = { start: "id == 1", next: "max(fear, 0.5 * most(neighbours, other.fear))" };
  const world = scene({ blue: line }, using({ memory: { fear }, force: "vec(0, 0)" }));
  world.advance();
  expect(remembered(world, "fear")).toEqual([0.5, 1, 0.5, 0]);
  world.advance();
  expect(remembered(world, "fear")).toEqual([0.5, 1, 0.5, 0.25]);
});

test("a boid keeps its own memory when others die, and a measure reads it", () => {
  const memory = { home: { start: "position", next: "home" } };
  const changes = using({ memory, force: "vec(1, 0)" }, {}, { measures: { from: "own.home.x" } });
  const world = scene({ blue: line }, changes);
  const [blue] = world.flocks;
  const [first, , ...rest] = world.read(blue, "from");
  blue.health[1] = 0;
  world.advance();
  expect([...world.read(blue, "from")]).toEqual([first, ...rest]);
});

test("the inspector shows memory and named parts, and advances neither", () => {
  const own = {
    memory: { ticks: { start: "0", next: "ticks + 1" } },
    let: {
      weight: "1 / other.distance",
      twice: "2 * ticks",
      pull: "twice * gaussVec() + sum(neighbours, weight * other.offset)",
    },
    force: "pull",
  };
  const [watched, plain] = [true, false].map(
    (inspected) => new World(scenario(using(own)), { seed: 1 }, undefined, { inspected }),
  );
  for (let step = 0; step < 3; step++) {
    const [{ x, y, values }] = forcesOn(watched, watched.flocks[0], 5);
    expect(values).toEqual([
      { name: "ticks", kind: "memory", components: [step] },
      { name: "twice", kind: "part", components: [2 * (step + 1)] },
      { name: "pull", kind: "part", components: [x, y] },
    ]);
    for (const world of [watched, plain]) world.advance();
  }
  expect(watched.hash()).toBe(plain.hash());
});

/** The x and the y of a force, for 2,000 boids. */
function drawn(text, { seed = 1, steps = 0, side = 0, parts = {} } = {}) {
  const flock = { size: 2000, sight: 0.1, forces: ["own"] };
  const changes = {
    define: { forces: { own: { force: text, let: parts } } },
    flocks: { blue: flock, red: flock },
  };
  const world = new World(scenario(changes), { seed });
  for (let step = 0; step < steps; step++) world.advance();
  const [{ x, y }] = forcesIn(world, world.flocks[side]);
  return [[...x], [...y]];
}

const mean = (values) => values.reduce((a, b) => a + b) / values.length;
/** Four standard errors of a mean of 2,000 values whose variance is 1. */
const NOISE = 4 / Math.sqrt(2000);

test("the draws have their distributions", () => {
  const [uniform, gauss] = drawn("vec(uniform(), gauss())");
  const sorted = uniform.toSorted((a, b) => a - b);
  // Kolmogorov and Smirnov's bound at a level of 0.001.
  expect(Math.max(...sorted.map((value, i) => Math.abs(value - i / 2000)))).toBeLessThan(
    1.95 / Math.sqrt(2000),
  );
  for (const normal of [gauss, ...drawn("gaussVec()")]) {
    // Each power has its mean and its variance.
    for (const [power, expected, variance] of [
      [1, 0, 1],
      [2, 1, 2],
      [4, 3, 96],
    ])
      expect(Math.abs(mean(normal.map((z) => z ** power)) - expected)).toBeLessThan(
        NOISE * Math.sqrt(variance),
      );
  }
});

test("each place, component, seed, flock and step has a draw of its own, and a named draw is one draw", () => {
  const text = "vec(gauss(), gauss())";
  const [first, second] = drawn(text);
  const others = [
    second,
    ...[{ seed: 2 }, { side: 1 }, { steps: 1 }].map((change) => drawn(text, change)[0]),
  ];
  for (const [a, b] of [...others.map((other) => [first, other]), drawn("gaussVec()")])
    expect(Math.abs(mean(a.map((z, i) => z * b[i])))).toBeLessThan(NOISE);
  expect(drawn(text)[0]).toEqual(first);
  const [x, y] = drawn("vec(z, z)", { parts: { z: "gauss()" } });
  expect(x).toEqual(y);
});

test("smoothing blends the summed force with the last step's, before the cap", () => {
  const world = scene(
    { blue: [[50, 50, 0, 0]] },
    using({ force: "vec(10, 0)" }, { smoothing: 0.6 }),
  );
  const speeds = [0, 1].map(() => {
    world.advance();
    return world.flocks[0].vx[0];
  });
  // The forces are 4 and then 0.6 · 4 + 4, which is capped at 6.
  expect(speeds).toEqual(near(0.4, 1));
});

test("averaged measures start when the world has settled", () => {
  const averaged = (settle) =>
    playMatch(
      scenario({
        world: { duration: 10, settle },
        define: { measures: { late: "time >= 5.95", when: "time" } },
      }),
      { seed: 1 },
    );
  const [all, late] = [averaged(0), averaged(6)];
  expect(late.hash).toBe(all.hash);
  expect(late.flocks.blue.late).toBe(1);
  expect([all.flocks.blue.when, late.flocks.blue.when]).toEqual([
    expect.closeTo(5, -0.1),
    expect.closeTo(8, -0.1),
  ]);
});

test("collisions start then too, and a flock that dies out before is measured over its life", () => {
  // The flock starts in one heap, and only flies apart.
  const blue = {
    forces: [],
    start: { width: 0.1, height: 0.1 },
    size: 4,
    health: { drain: 10, collisionDrain: 0 },
  };
  const measured = (settle) =>
    playMatch(
      scenario({ world: { settle }, food: { patches: 0 }, flocks: { blue, red: { size: 0 } } }),
      { seed: 1 },
    ).flocks.blue;
  const [all, late, never] = [0, 8, 20].map(measured);
  expect([all.collisions > 0, late.collisions]).toEqual([true, 0]);
  expect(never).toEqual(all);
});

test("a measure reads a neighbour's memory", () => {
  const measures = { theirs: "sum(neighbours, other.own.tag)" };
  const world = scene(
    { blue: line },
    using(
      { memory: { tag: { start: "id + 1", next: "tag" } }, force: "vec(0, 0)" },
      {},
      { measures },
    ),
  );
  expect([...world.read(world.flocks[0], "theirs")]).toEqual([2, 4, 6, 3]);
});
