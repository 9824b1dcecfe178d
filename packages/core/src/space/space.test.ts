// Worlds with a depth, round arenas and solid edges.

import { describe, expect, test } from "vitest";
import { forces } from "../forces/registry.ts";
import { statisticsOf } from "../measures/flock-statistics.ts";
import { measures } from "../measures/registry.ts";
import { near, scenario, scene } from "../scene.testing.ts";
import { forcesOn } from "../world/inspect.ts";
import { World } from "../world/world.ts";
import { terrainOf } from "./terrain.ts";

const CUBE = { width: 100, height: 100, depth: 100 };

/** One flat scene, or the same laid into space with its y along z. Every flat value has a test of its own. */
function laid(upright, edges, blue = {}) {
  const boid = ([x, y, vx, vy]) => (upright ? [x, 50, vx, 0, y, vy] : [x, y, vx, vy]);
  const at = (x, y) => (upright ? { x, y: 50, z: y } : { x, y });
  const wall = { ...at(44, 4), width: 2, ...(upright ? { height: 100, depth: 6 } : { height: 6 }) };
  const places = {
    blue: [
      [50, 3, 1.2, 1.6],
      [50.3, 3.3, 1, 0],
      [48, 97, 0, 2],
      [55, 8, -1, 2],
    ].map(boid),
    red: [[47, 6, 0, -1]].map(boid),
    predators: [[49, 1, 2, 2]].map(boid),
    food: [upright ? [60, 50, 9] : [60, 9]],
  };
  return scene(places, {
    world: { ...CUBE, depth: upright ? 100 : null, edges },
    flocks: { blue },
    goal: at(70, 95),
    beacons: [{ ...at(20, 90), strength: 2, range: null, from: 0, until: null }],
    obstacles: { circles: [{ ...at(53, 7.2), radius: 1.5 }], walls: [wall] },
  });
}

/** The measures that rightly change if a flat scene is stood upright in space. */
const DEPEND_ON_THE_AXES = ["roundness"];

describe.each(["turn", "wrap"])(
  "with the edges %s, a flat scene that stands upright in space",
  (edges) => {
    // In space, steerToAvoid may also leave the plane.
    test.each(forces.filter(({ name }) => name !== "steerToAvoid"))(
      "has the same force $name",
      ({ name }) => {
        const [flat, in3d] = [false, true].map((upright) => {
          const world = laid(upright, edges, { forces: [name] });
          return forcesOn(world, world.flocks[0], 0)[0];
        });
        expect(Math.hypot(flat.x, flat.y)).toBeGreaterThan(0);
        expect([in3d.x, in3d.y, in3d.z]).toEqual(near(flat.x, 0, flat.y));
      },
    );

    test("flies the same way, and has the same measures", () => {
      const [flat, in3d] = [false, true].map((upright) => {
        const world = laid(upright, edges, {
          forces: ["cohesion", "food", "seek"],
          combine: "priority",
          smoothing: 0.5,
          stamina: { drain: 0.1 },
        });
        for (let step = 0; step < 40; step++) world.advance();
        const [[blue], [statistics]] = [world.flocks, statisticsOf(world)];
        const values = measures
          .filter(({ name }) => !DEPEND_ON_THE_AXES.includes(name))
          .map((measure) => [measure.name, measure.of(blue, world, statistics)]);
        const positions = [blue.x, blue[upright ? "z" : "y"]].flatMap((column) =>
          Array.from(column.subarray(0, blue.count), (value) => ["position", value]),
        );
        return [...positions, ...values];
      });
      // A measure with nothing to average is NaN.
      expect(in3d).toEqual(
        flat.map(([name, value]) => [name, Number.isNaN(value) ? value : expect.closeTo(value, 3)]),
      );
    });
  },
);

/** A formula's value for a boid at (50, 50, 20), which flies along z. */
function inSpace(text, changes = {}) {
  const flocks = { blue: { forces: ["own"], sight: 99 } };
  const world = scene(
    { blue: [[50, 50, 0, 0, 20, 2]] },
    {
      ...changes,
      world: { ...CUBE, ...changes.world },
      define: { forces: { own: { force: text } } },
      flocks,
    },
  );
  const [{ x, y, z }] = forcesOn(world, world.flocks[0], 0);
  return [x, y, z];
}

test.each([
  ["vec(1, 2)", 1, 2, 0],
  ["position + velocity * heading.z", 50, 50, 22],
  [
    "vec(length(vec(2, 3, 6)), dot(vec(1, 2, 3), vec(4, 5, 6)), cross(vec(1, 2, 9), vec(3, 4, 9)))",
    7,
    32,
    -2,
  ],
  ["crossVec(vec(1, 2, 3), vec(4, 5, 6))", -3, 6, -3],
  ["limit(vec(2, 3, 6), 3.5) + rotate(vec(1, 0, 5), pi / 2)", 1, 2.5, 8],
  ["vec(angle(vec(1, 0, 1), vec(0, 1, 1)), 0)", Math.PI / 3, 0, 0],
  ["turn(vec(2, 0, 0), vec(0, 3, 4), pi / 6)", Math.sqrt(3), 0.6, 0.8],
  ["turn(vec(0, 0, 2), vec(0, 3, 4), 1) + vec(1, 1)", 1, 2.2, 1.6],
  [
    "vec(length(turn(vec(0, 2, 0), vec(0, -1, 0), 1)), turn(vec(0, 2, 0), vec(0, -1, 0), 1).y)",
    2,
    2 * Math.cos(1),
    0,
  ],
  ["edges.nearest + vec(edges.count, ahead.distance)", 6, 80, -20],
])("in space, %s", (text, ...value) => {
  expect(inSpace(text)).toEqual(near(...value));
});

test("a boid in a ball senses its edge, and the line ahead meets a ball, a box or that edge", () => {
  const world = { shape: "round" };
  expect(inSpace("edges.nearest + vec(edges.count, 0)", { world })).toEqual(near(1, 0, -20));
  const ahead = "ahead.normal + vec(0, ahead.distance)";
  expect(inSpace(ahead, { world })).toEqual(near(0, 80, -1));
  const ball = { x: 47, y: 50, z: 40, radius: 5 };
  expect(inSpace(ahead, { world, obstacles: { circles: [ball] } })).toEqual(near(0.6, 16, -0.8));
  const box = { x: 49, y: 51, z: 30, width: 4, height: 4, depth: 6 };
  expect(inSpace(ahead, { world, obstacles: { circles: [ball], walls: [box] } })).toEqual(
    near(0, 7, -1),
  );
});

test("steerToAvoid dives under a wall that is too wide to pass", () => {
  const wall = { x: 50, y: 49.8, z: 22, width: 100, height: 1, depth: 1 };
  const world = scene(
    { blue: [[50, 50, 0, 0, 20, 2]] },
    { world: CUBE, obstacles: { walls: [wall] }, flocks: { blue: { forces: ["steerToAvoid"] } } },
  );
  expect(forcesOn(world, world.flocks[0], 0)[0].y).toBeGreaterThan(1);
});

test("roundness in space is the shortest axis over the longest, however the flock lies", () => {
  // Six boids at the ends of axes of the lengths 1, 2 and 4, which are the rows of a rotation.
  const axes = [
    [1, [2, 3, 6]],
    [2, [3, -6, 2]],
    [4, [6, 2, -3]],
  ];
  const blue = axes.flatMap(([size, [x, y, z]]) =>
    [size, -size].map((k) => [50 + k * x, 50 + k * y, 1, 0, 50 + k * z, 0]),
  );
  const world = scene({ blue }, { world: CUBE });
  expect(
    measures
      .find(({ name }) => name === "roundness")
      .of(world.flocks[0], world, statisticsOf(world)[0]),
  ).toBeCloseTo(1 / 4, 9);
});

const ARENAS = [null, 60].flatMap((depth) =>
  ["box", "round"].flatMap((shape) =>
    ["turn", "bounce", "solid"].map((edges) => ({ depth, shape, edges })),
  ),
);

test.each(ARENAS)(
  "nothing leaves a $shape arena of depth $depth with the edges $edges, or enters an obstacle",
  (arena) => {
    const blue = { forces: [], speed: { min: 30, max: 30, start: 30 }, health: { drain: 0 } };
    const world = new World(
      scenario({
        world: arena,
        obstacles: { count: 9, radius: 8 },
        flocks: { blue },
        predators: { count: 3 },
      }),
      { seed: 1 },
    );
    const { space, circles } = world.terrain;
    let [room, clear] = [Infinity, Infinity];
    for (let step = 0; step < 150; step++) {
      world.advance();
      for (const flock of [...world.flocks, world.food])
        for (let row = 0; row < flock.count; row++) {
          room = Math.min(room, space.room(flock.placeOf(row)));
          for (const ball of circles)
            clear = Math.min(clear, space.distance(flock.placeOf(row), ball) - ball.radius);
        }
    }
    expect([room >= 0, room < 1, clear > 0]).toEqual([true, true, true]);
  },
);

test.each([
  ["box", "bounce", [0, 3, -4], 0],
  ["box", "solid", [0, 3, 0], 1],
  ["round", "solid", [0, 3, 0], 1],
])(
  "at the edge of a %s arena that is %s, a boid goes on at %j, with %d bumps",
  (shape, edges, velocity, bumps) => {
    const blue = { forces: [], speed: { min: 0, max: 5 } };
    const world = scene(
      { blue: [[50, 50, 0, 3, 99.9, 4]] },
      { world: { ...CUBE, shape, edges }, flocks: { blue } },
    );
    world.advance();
    const [{ vx, vy, vz, tally }] = world.flocks;
    expect([vx[0], vy[0], vz[0], tally.bumps]).toEqual([...near(...velocity), bumps]);
  },
);

test("a round edge mirrors a boid, or pushes it straight in by its depth in the margin", () => {
  const velocities = [
    ["bounce", 49.9],
    ["turn", 46],
  ].map(([edges, out]) => {
    const boid = [50 + 0.6 * out, 50, 1.2, 0, 50 + 0.8 * out, 1.6];
    const world = scene(
      { blue: [boid] },
      {
        world: { ...CUBE, shape: "round", edges },
        flocks: { blue: { forces: [], speed: { min: 0 } } },
      },
    );
    world.advance();
    return [world.flocks[0].vx[0], world.flocks[0].vz[0]];
  });
  // Half way into the margin, the push is half of 12, and acts for 0.1 s.
  expect(velocities).toEqual([near(-1.2, -1.6), near(0.6 * 1.4, 0.8 * 1.4)]);
});

test("scattered balls keep their gap from each other and from the edge, and have radii within their bounds", () => {
  const made = scenario({
    world: { ...CUBE, shape: "round" },
    obstacles: { count: 35, smallest: 4, radius: 10, gap: 4 },
  });
  for (let seed = 1; seed <= 10; seed++) {
    const { circles } = terrainOf(made, seed);
    const gaps = circles.flatMap((a, i) => [
      50 - Math.hypot(a.x - 50, a.y - 50, a.z - 50) - a.radius,
      ...circles
        .slice(i + 1)
        .map((b) => Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z) - a.radius - b.radius),
    ]);
    expect(Math.min(...gaps)).toBeGreaterThanOrEqual(4);
    expect(circles.filter(({ radius }) => radius >= 4 && radius <= 10)).toHaveLength(35);
  }
});

test("a round start fills its ball evenly, headings fill the sphere, and a start may set them", () => {
  const started = (start) =>
    new World(
      scenario({
        world: CUBE,
        flocks: { blue: { size: 4000, start, sight: 0 }, red: { size: 0 } },
      }),
      { seed: 1 },
    ).flocks[0];
  const ball = started({ x: 50, y: 50, z: 30, shape: "round" });
  const out = Array.from(ball.x, (x, i) => Math.hypot(x - 50, ball.y[i] - 50, ball.z[i] - 30));
  expect(Math.max(...out)).toBeLessThanOrEqual(10.001);
  // An eighth of a ball lies within half its radius, and a quarter of a sphere above half its height. The bounds are 3 standard errors.
  expect(Math.abs(out.filter((d) => d < 5).length - 500)).toBeLessThan(63);
  expect(Math.abs(ball.vz.filter((part) => part > 1).length - 1000)).toBeLessThan(82);
  const aimed = started({ heading: { x: 0, y: 3, z: 4, spread: 0 } });
  expect([aimed.vx[7], aimed.vy[7], aimed.vz[7]]).toEqual(near(0, 1.2, 1.6));
});
