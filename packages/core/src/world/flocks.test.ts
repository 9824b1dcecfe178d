// Any number of flocks: who senses whom, and where they start.

import fc from "fast-check";
import { expect, test } from "vitest";
import { startAreas } from "../life/start.ts";
import { playMatch } from "../match/match.ts";
import { rosterOf } from "../scenario/roster.ts";
import { force, further, near, scenario, scene } from "../scene.testing.ts";
import { terrainOf } from "../space/terrain.ts";
import { forcesIn } from "./inspect.ts";
import { World } from "./world.ts";

const chain = {
  flocks: {
    green: further(),
    foxes: further({ hunts: { flocks: ["blue", "green"] } }),
    gone: further({ size: 0 }),
    wolves: further({ hunts: { flocks: ["foxes", "gone"] } }),
  },
  predators: { count: 2 },
};

test("the roster says who hunts whom, and leaves out a flock with no boids", () => {
  const roles = rosterOf(scenario(chain)).map(({ name, prey, predators, rivals }) =>
    [name, prey, predators, rivals].join(" | "),
  );
  expect(roles).toEqual([
    "blue |  | foxes,predators | red,green,wolves",
    "red |  | predators | blue,green,foxes,wolves",
    "green |  | foxes,predators | blue,red,wolves",
    "foxes | blue,green | wolves,predators | red",
    "wolves | foxes | predators | blue,red,green",
    "predators | blue,red,green,foxes,wolves |  | blue,red,green,foxes,wolves",
  ]);
});

test.each([
  ["rivals", "blue", 2 + 4 + 16],
  ["predators", "blue", 8 + 32],
  ["prey", "foxes", 1 + 4],
  ["all", "green", 1 + 2 + 8 + 16 + 32],
  ["wolves", "blue", 16],
  [["blue", "predators", "gone"], "red", 1 + 32],
  [["blue", "green"], "blue", 4],
])("the sense of %s, for %s", (of, who, total) => {
  // Each flock's one boid has a speed that is a power of two, so a sum of speeds tells who was sensed.
  const names = ["blue", "red", "green", "foxes", "wolves", "predators"];
  const places = Object.fromEntries(names.map((name, i) => [name, [[50 + i, 50, 2 ** i, 0]]]));
  const own = {
    force: "vec(sum(near, other.speed), near.count * near.velocity.x)",
    senses: { near: { of, range: 9 } },
  };
  const flocks = { ...chain.flocks, [who]: { ...chain.flocks[who], forces: ["own"] } };
  const world = scene(places, { define: { forces: { own } }, flocks });
  const [{ x, y }] = forcesIn(world, world.flockNamed(who));
  expect([x[0], y[0]]).toEqual(near(total, total));
});

test("a flock that is called prey hides that word", () => {
  const own = { force: "prey.nearest" };
  const changes = {
    define: { forces: { own } },
    flocks: { blue: { forces: ["own"] }, prey: further() },
  };
  expect(force(scene({ blue: [[50, 50]], prey: [[53, 54]] }, changes), "own")).toEqual([3, 4]);
});

test("attack leads a hunter to its prey and not to a nearer rival, and a boid hides from the nearest of any hunters", () => {
  const hawks = further({
    forces: ["attack"],
    genes: { "attack.gain": 5 },
    hunts: { flocks: ["blue"] },
  });
  const world = scene(
    { blue: [[53, 54]], red: [[51, 50]], hawks: [[50, 50]], predators: [[53, 70]] },
    {
      flocks: { blue: { forces: ["hide"] }, hawks },
      obstacles: { circles: [{ x: 56, y: 58, radius: 3 }] },
    },
  );
  const [{ x, y }] = forcesIn(world, world.flockNamed("hawks"));
  expect([x[0], y[0]]).toEqual(near(3, 4));
  expect(force(world, "hide")).toEqual(near(1.8, 2.4));
});

/** Flocks that share a sense share its scan, unless their ranges differ. With 96 boids in all it uses the grid. */
const crowds = fc.record({
  sizes: fc.array(fc.constantFrom(1, 7, 45), { minLength: 2, maxLength: 5 }),
  ranges: fc.array(fc.constantFrom(6, 6, 11), { minLength: 5, maxLength: 5 }),
  view: fc.constantFrom(180, 100),
  edges: fc.constantFrom("wrap", "turn"),
  listed: fc.boolean(),
  seed: fc.nat(),
});

test("folds and parts over several flocks agree with brute force, as boids move and die", () => {
  const check = ({ sizes, ranges, view, edges, listed, seed }) => {
    const names = sizes.map((_, i) => (i === 0 ? "blue" : `kind${i}`));
    const sensed = listed ? names.slice(-2) : names;
    const own = {
      genes: { gain: 1 },
      senses: { near: { of: listed ? sensed : "all", range: 1 } },
      let: { ahead: "sum(near, gain * other.offset.x)" },
      force: "vec(ahead + sum(near, other.velocity.y - ahead / 9), near.count + near.centre.x) / 9",
    };
    const flocks = names.map((name, i) => [
      name,
      further({
        size: sizes[i],
        view,
        forces: ["own"],
        genes: { "own.gain": 1 + i },
        settings: { "own.near": ranges[i] },
        start: { x: 30, y: 25, width: 60, height: 50 },
        health: { collisionDrain: 400, collisionDistance: 1 },
      }),
    ]);
    const changes = {
      world: { width: 60, height: 50, edges },
      food: { patches: 0 },
      define: { forces: { own } },
    };
    const world = new World(
      scenario({ ...changes, flocks: { ...Object.fromEntries(flocks), red: { size: 0 } } }),
      { seed },
    );
    const { space } = world.terrain;
    for (let step = 0; step < 14; step++) world.advance();
    const boids = world.flocks.flatMap(({ name, x, y, vx, vy, count }, index) =>
      Array.from({ length: count }, (_, row) => ({
        name,
        index,
        row,
        x: x[row],
        y: y[row],
        vx: vx[row],
        vy: vy[row],
      })),
    );
    const felt = world.flocks.map((flock) => forcesIn(world, flock)[0]);
    for (const boid of boids) {
      const others = boids
        .filter((other) => other !== boid && sensed.includes(other.name))
        .map(({ x, y, vy }) => ({ dx: space.offsetX(boid.x, x), dy: space.offsetY(boid.y, y), vy }))
        .map((other) => ({
          ...other,
          spare: Math.min(
            ranges[boid.index] - Math.hypot(other.dx, other.dy),
            view === 180
              ? 1
              : (other.dx * boid.vx + other.dy * boid.vy) /
                  Math.hypot(other.dx, other.dy) /
                  Math.hypot(boid.vx, boid.vy) -
                  Math.cos((view * Math.PI) / 180),
          ),
        }));
      // Here 32 bits may decide otherwise who is sensed.
      if (others.some(({ spare }) => Math.abs(spare) < 1e-4)) continue;
      const seen = others.filter(({ spare }) => spare > 0);
      const total = (of) => seen.reduce((sum, other) => sum + of(other), 0);
      const ahead = (1 + boid.index) * total(({ dx }) => dx);
      const { x, y } = felt[boid.index];
      expect(9 * x[boid.row]).toBeCloseTo(ahead + total(({ vy }) => vy - ahead / 9), 2);
      expect(9 * y[boid.row]).toBeCloseTo(
        seen.length + total(({ dx }) => dx) / (seen.length || 1),
        3,
      );
    }
  };
  const many = {
    sizes: [45, 45, 45, 45],
    ranges: [6, 6, 6, 6],
    view: 180,
    edges: "wrap",
    listed: false,
    seed: 1,
  };
  fc.assert(fc.property(crowds, check), { seed: 1, numRuns: 40, examples: [[many]] });
});

test("twelve flocks start in rectangles that do not overlap, also beside one with a place of its own", () => {
  const others = Array.from({ length: 9 }, (_, i) => [`kind${i}`, further()]);
  const placed = further({ start: { x: 80, y: 15 } });
  const twelve = scenario({ flocks: { ...Object.fromEntries(others), placed } });
  const areas = [...startAreas(rosterOf(twelve), terrainOf(twelve, 1)).values()];
  const overlaps = areas.flatMap((a, i) =>
    areas.slice(i + 1).filter((b) => Math.abs(a.x - b.x) < 20 && Math.abs(a.y - b.y) < 20),
  );
  expect([areas.length, overlaps]).toEqual([12, []]);
});

test("a flock that nobody senses leaves the others' flight as it was", () => {
  const aloof = { blue: { forces: ["cohesion", "food"] }, red: { forces: ["alignment"] } };
  const [two, three] = [{}, { green: further({ eats: false }) }].map(
    (more) =>
      playMatch(scenario({ world: { duration: 20 }, flocks: { ...aloof, ...more } }), { seed: 3 })
        .flocks,
  );
  expect(three).toMatchObject(two);
  expect(three.green.health).toBeLessThanOrEqual(100 - 2 * 20);
});
