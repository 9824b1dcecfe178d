// Random folds in random worlds, against plain loops in 64 bits that share no code with the engine.

import fc from "fast-check";
import { expect, test } from "vitest";
import { Kernel } from "../kernel/kernel.ts";
import { force, scenario, scene } from "../scene.testing.ts";
import { forcesIn } from "../world/inspect.ts";
import { World } from "../world/world.ts";

/** Each term with its value for a boid b and a target o. A number is the x of a vector. */
const NUMBERS = {
  "1": () => 1,
  "other.distance": (_, o) => o.d,
  "gain * exp(-other.distance / 4)": (b, o) => b.gain * Math.exp(-o.d / 4),
  "other.speed - speed": (b, o) => Math.hypot(o.vx, o.vy, o.vz) - Math.hypot(b.vx, b.vy, b.vz),
  "cross(velocity, other.offset)": (b, o) => b.vx * o.dy - b.vy * o.dx,
  "other.age * other.health / (1 + id)": (b, o) => (o.age * o.health) / (1 + b.id),
};
const VECTORS = {
  "other.offset": (_, o) => [o.dx, o.dy, o.dz],
  "(other.velocity - velocity) / (1 + other.distance^2)^gain": (b, o) =>
    [o.vx - b.vx, o.vy - b.vy, o.vz - b.vz].map((part) => part / (1 + o.d ** 2) ** b.gain),
  "other.heading": (_, o) =>
    [o.vx, o.vy, o.vz].map((part) => part / (Math.hypot(o.vx, o.vy, o.vz) || 1)),
  // One fold inside another.
  "other.offset - mean(near, other.offset)": (_, o, all) =>
    ["dx", "dy", "dz"].map((axis) => o[axis] - total(all.map((one) => one[axis])) / all.length),
};
/** This key is never less than the distance, so the scan may stop early. */
const WEIGHED = "other.distance * (other.offset.x > 0 ? 1 : 3)";
const KEYS = {
  "other.distance": (o) => o.d,
  "-other.distance": (o) => -o.d,
  "other.offset.x": (o) => o.dx,
  [WEIGHED]: (o) => o.d * (o.dx > 0 ? 1 : 3),
  // Every target ties, so the lowest ids are kept.
  "0 * other.age": () => 0,
};

const total = (values) => values.reduce((a, b) => a + b, 0);
const FOLDS = {
  sum: total,
  mean: (values) => total(values) / values.length,
  least: (values) => Math.min(...values),
  most: (values) => Math.max(...values),
};

const fold = fc.oneof(
  fc.record({
    name: fc.constantFrom(...Object.keys(FOLDS)),
    term: fc.constantFrom(...Object.keys(NUMBERS)),
  }),
  fc.record({
    name: fc.constantFrom("sum", "mean"),
    term: fc.constantFrom(...Object.keys(VECTORS)),
  }),
);

const textOf = ({ name, term }) =>
  term in VECTORS ? `${name}(near, ${term})` : `vec(${name}(near, ${term}), 0)`;

function rowsOf(table) {
  const names = ["x", "y", "z", "vx", "vy", "vz", "age", "health", "id"];
  return Array.from({ length: table.count }, (_, row) =>
    Object.fromEntries(names.map((name) => [name, table[name]?.[row] ?? 0])),
  );
}

/** The targets that a boid senses, or null if 32 bits could decide that otherwise. */
function sensed(boid, targets, { size, wraps, view, sense: { of, range, keep, by } }) {
  const offset = (direct) => (wraps ? direct - size * Math.round(direct / size) : direct);
  const all = targets
    .filter((target) => of !== "neighbours" || target.id !== boid.id)
    .map((target) => {
      const [dx, dy, dz] = ["x", "y", "z"].map((axis) => offset(target[axis] - boid[axis]));
      const d = Math.sqrt(dx * dx + dy * dy + dz * dz);
      const turn = Math.acos(
        (boid.vx * dx + boid.vy * dy + boid.vz * dz) / d / Math.hypot(boid.vx, boid.vy, boid.vz),
      );
      const aside =
        of === "neighbours" && view < 180 ? Math.abs(turn) - (view * Math.PI) / 180 : -1;
      const { vx, vy, vz, age, health } = target;
      return { vx, vy, vz, age, health, dx, dy, dz, d, aside };
    });
  const near = all.filter(({ d }) => d < range + 1e-4);
  const halfway = ({ dx, dy, dz }) =>
    wraps && Math.max(Math.abs(dx), Math.abs(dy), Math.abs(dz)) > size / 2 - 1e-4;
  if (near.some((o) => o.d > range - 1e-4 || Math.abs(o.aside) < 1e-3 || halfway(o))) return null;
  const seen = near.filter(({ aside }) => aside < 0);
  if (!keep) return seen;
  seen.sort((a, b) => KEYS[by](a) - KEYS[by](b));
  const close = seen.length > keep && KEYS[by](seen[keep]) - KEYS[by](seen[keep - 1]) < 1e-4;
  return close && by !== "0 * other.age" ? null : seen.slice(0, keep);
}

/** The value of some folds added up, and the size of their terms, which rounding is in proportion to. */
function expectedOf(folds, boid, seen) {
  const terms = folds.map(({ term }) =>
    seen.map((o) =>
      term in VECTORS ? VECTORS[term](boid, o, seen) : [NUMBERS[term](boid, o), 0, 0],
    ),
  );
  const along = (axis) =>
    total(
      folds.map(({ name }, i) =>
        seen.length > 0 ? FOLDS[name](terms[i].map((parts) => parts[axis])) : 0,
      ),
    );
  return {
    x: along(0),
    y: along(1),
    z: along(2),
    scale: total(terms.flat(2).map(Math.abs)) + seen.length,
  };
}

const kernel = new Kernel();

test.each([
  { path: "all pairs", boids: [1, 40], size: 30, ranges: [20, 99] },
  { path: "Verlet lists", boids: [30, 60], size: 90, ranges: [6, 12] },
  { path: "the grid", boids: [100, 150], size: 60, ranges: [3, 8] },
  {
    path: "the grid, for the nearest few at any distance",
    boids: [150, 200],
    size: 60,
    ranges: [999],
  },
])("folds over $path are what plain loops give", ({ path, boids: [min, max], size, ranges }) => {
  const keep = fc.constantFrom(1, 3, 7, 64);
  const cases = fc.record({
    seed: fc.nat(),
    count: fc.integer({ min, max }),
    wraps: fc.boolean(),
    is3d: fc.boolean(),
    view: fc.constantFrom(180, 180, 70, 130),
    // A flock in one corner leaves most of the grid empty.
    spread: fc.constantFrom(size, size, size / 3),
    folds: fc.array(fold, { minLength: 1, maxLength: 3 }),
    sense: fc.record({
      of: fc.constantFrom("neighbours", "neighbours", "rivals", "food", "predators"),
      range: fc.constantFrom(...ranges),
      keep:
        ranges[0] === 999 ? fc.constantFrom(1, 3) : fc.option(keep, { nil: undefined, freq: 2 }),
      by: fc.constantFrom(...(ranges[0] === 999 ? ["other.distance", WEIGHED] : Object.keys(KEYS))),
    }),
  });
  const tally = { checked: 0, unsure: 0, listed: 0 };
  const property = fc.property(cases, (given) => {
    const { seed, count, wraps, is3d, view, spread, folds, sense } = given;
    const own = {
      force: folds.map(textOf).join(" + "),
      genes: { gain: 1 },
      senses: { near: sense },
    };
    const flock = { size: count, view, forces: ["own"], start: { width: spread, height: spread } };
    const made = scenario({
      world: {
        width: size,
        height: size,
        depth: is3d ? size : null,
        edges: wraps ? "wrap" : "turn",
      },
      food: { patches: count, radius: 0.1 },
      predators: { count, reach: 0.2 },
      define: { forces: { own } },
      flocks: { blue: flock, red: { ...flock, forces: [] } },
    });
    // Two genomes share the flock, as in a shared arena.
    const world = new World(made, { seed, genomes: { blue: [[0.5], [2]] } }, kernel);
    const [blue, red] = world.flocks;
    for (let step = 0; step < 3; step++) world.advance();
    const [{ x, y, z }] = forcesIn(world, blue);
    const [{ keeping, prepared }] = world.partsOf(blue).steering.forces;
    if ([...keeping, ...prepared.scans][0].get("age") > 1) tally.listed++;
    const tables = {
      neighbours: blue,
      rivals: red,
      food: world.food,
      predators: world.flockNamed("predators"),
    };
    const targets = rowsOf(tables[sense.of]);
    for (const [row, boid] of rowsOf(blue).entries()) {
      const seen = sensed(boid, targets, { ...given, size });
      tally[seen ? "checked" : "unsure"]++;
      if (!seen) continue;
      const wanted = expectedOf(
        folds,
        { ...boid, gain: boid.id < Math.floor(count / 2) ? 0.5 : 2 },
        seen,
      );
      if (
        !(
          Math.hypot(x[row] - wanted.x, y[row] - wanted.y, z[row] - wanted.z) <=
          3e-5 * wanted.scale
        )
      )
        expect([row, x[row], y[row], z[row]]).toEqual([row, wanted.x, wanted.y, wanted.z]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 70 });
  expect(tally.unsure).toBeLessThan(tally.checked / 10);
  expect(tally.listed > 20).toBe(path === "Verlet lists");
});

test("a far target whose key has no value does not pass for the nearest, in a small flock or a large one", () => {
  // From a distance of 5 the product overflows, and infinity times 0 has no value.
  const huge = Array(4).fill("exp(9 * other.distance)").join(" * ");
  const by = `other.distance * (1 + ${huge} * (other.distance < 0.5))`;
  const senses = { near: { of: "neighbours", range: 100, keep: 1, by } };
  for (const size of [3, 120]) {
    const far = Array.from({ length: size - 2 }, (_, i) => [20 + (i % 12), 20 + i / 12]);
    const world = scene(
      { blue: [[10, 10], ...far, [11, 10]] },
      {
        define: { forces: { own: { senses, force: "sum(near, other.offset)" } } },
        flocks: { blue: { forces: ["own"] } },
      },
    );
    expect(force(world, "own").slice(0, 2)).toEqual([1, 0]);
  }
});
