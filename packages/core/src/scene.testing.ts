// Builds small worlds by hand for tests.

import fc from "fast-check";
import { FUNCTIONS } from "./formula/functions.ts";
import { OPERATORS } from "./formula/operations.ts";
import { allQuirks } from "./scenario/quirks.ts";
import { forcesOn } from "./world/inspect.ts";
import { World } from "./world/world.ts";

const flyer = {
  sight: 12,
  view: 180,
  genes: {},
  settings: {},
  combine: "sum",
  smoothing: 0,
  maxForce: 6,
  mass: 1,
  speed: { min: 1.5, max: 4, start: 2, draw: "heading" },
};

const flock = {
  ...flyer,
  size: 50,
  evolve: false,
  score: null,
  eats: true,
  hunts: null,
  frozen: [],
  ranges: {},
  cues: [],
  rivalSight: 8,
  foodSight: null,
  link: null,
  informed: 1,
  forces: ["cohesion", "alignment", "separation", "food", "avoidance"],
  start: {
    x: null,
    y: null,
    z: null,
    width: 20,
    height: 20,
    depth: null,
    shape: "box",
    heading: null,
  },
  health: { max: 100, drain: 2, collisionDrain: 3, collisionDistance: 0.5 },
  age: { speedPenalty: 0, sightPenalty: 0, viewPenalty: 0 },
  stamina: { drain: 0, restore: 0.02, exhausted: 0.5 },
  perch: { duration: 0, height: 4 },
  scatter: [],
};

const { size, hunts, ...hunter } = flock;

const contest = {
  world: {
    width: 160,
    height: 100,
    depth: null,
    shape: "box",
    edges: "turn",
    dt: 0.1,
    duration: 90,
    settle: 0,
    turn: { margin: 8, push: 12 },
    wind: { x: 0, y: 0, z: 0 },
    gusts: [],
  },
  food: { patches: 6, stock: 500, radius: 5, bite: 20, regrow: 2 },
  flocks: { blue: { ...flock, evolve: true }, red: flock },
  predators: {
    ...hunter,
    count: 0,
    forces: ["attack"],
    eats: false,
    rivalSight: null,
    health: { max: 100, drain: 0, collisionDrain: 0, collisionDistance: 0 },
    flocks: null,
    chance: "1",
    crowd: null,
    meal: 0,
    reach: 1,
    rest: 0,
    catches: null,
  },
  obstacles: { count: 0, radius: 5, smallest: null, gap: null, circles: [], walls: [], map: [] },
  goal: { x: null, y: null, z: null, radius: 2 },
  beacons: [],
  define: { forces: {}, measures: {}, cues: {} },
  randomise: {},
  quirks: allQuirks(false),
};

function merge(under, over) {
  if (typeof over !== "object" || !over || Array.isArray(over) || !under) return over;
  return {
    ...under,
    ...Object.fromEntries(
      Object.entries(over).map(([key, value]) => [key, merge(under[key], value)]),
    ),
  };
}

/** The contest, with some keys changed. */
export function scenario(changes = {}) {
  return merge(contest, changes);
}

function put(flock, boids) {
  boids.forEach(([x, y, vx = 2, vy = 0, z = 0, vz = 0], i) => {
    [flock.x[i], flock.y[i], flock.vx[i], flock.vy[i], flock.z[i], flock.vz[i]] = [
      x,
      y,
      vx,
      vy,
      z,
      vz,
    ];
  });
}

/** A further flock of the contest, with some keys changed. It hunts if any key of `hunts` is given. */
export function further({ hunts, ...changes } = {}) {
  const hunting = {
    flocks: null,
    reach: 1,
    rest: 0,
    chance: "1",
    crowd: null,
    meal: 0,
    catches: null,
  };
  return { ...merge(flock, changes), hunts: hunts ? { ...hunting, ...hunts } : null };
}

/** A world with the boids of each flock at [x, y, vx, vy, z, vz] and patches at [x, y, z]. */
export function scene({ food = [], predators = [], ...named }, changes = {}) {
  const flocks = { red: [], ...named };
  const counts = {
    food: { patches: food.length },
    predators: { count: predators.length },
    flocks: Object.fromEntries(
      Object.entries(flocks).map(([name, { length }]) => [name, { size: length }]),
    ),
  };
  const world = new World(merge(scenario(changes), counts), { seed: 1 });
  for (const [name, boids] of Object.entries({ ...flocks, predators }))
    put(world.flockNamed(name), boids);
  for (const [i, [x, y, z = 0]] of food.entries())
    Object.assign(world.food.patches[i], { x, y, z });
  world.sense();
  return world;
}

/** The same world, with its clock set to a step. */
export function atStep(world, step) {
  world.parts.surroundings.clock.step = step;
  return world;
}

/** One force on one blue boid, as [x, y]. */
export function force(world, name, row = 0) {
  const { x, y } = forcesOn(world, world.flocks[0], row).find((found) => found.name === name);
  return [x, y];
}

/** Changes that give blue one force, with some of its genes. */
export function only(name, genes = {}, more = {}) {
  const named = Object.entries(genes).map(([gene, allele]) => [`${name}.${gene}`, allele]);
  return { flocks: { blue: { forces: [name], genes: Object.fromEntries(named), ...more } } };
}

/** Matches numbers to the precision of 32-bit floats. */
export function near(...values) {
  return values.map((value) => ({
    asymmetricMatch: (found) => Math.abs(found - value) <= 2e-5 * Math.max(Math.abs(value), 0.01),
    toAsymmetricMatcher: () => `near ${value}`,
    $$typeof: Symbol.for("jest.asymmetricMatcher"),
  }));
}

/** The text of an operator or a function, applied to some parts. */
export function written(name, parts) {
  if (name in FUNCTIONS) return `${name}(${parts.join(", ")})`;
  if (name === "? :") return `(${parts[0]} ? ${parts[1]} : ${parts[2]})`;
  if (name[0] === ".") return `${parts[0]}${name}`;
  return parts.length === 1 ? `(${name} ${parts[0]})` : `(${parts.join(` ${name} `)})`;
}

/** Random formulas of one kind, over every form of every operation, of the numbers a, b and gene and the vector v. */
export function formulas(kind, depth) {
  const leaf =
    kind === "vector"
      ? fc.constant("v")
      : fc.constantFrom("a", "b", "a", "b", "gene", "0", "1", "0.5", "1e17", "1e-30");
  if (depth === 0) return leaf;
  const below = { number: formulas("number", depth - 1), vector: formulas("vector", depth - 1) };
  const forms = Object.entries({ ...OPERATORS, ...FUNCTIONS }).flatMap(([name, all]) =>
    all
      .filter(({ gives }) => gives === kind)
      .map(({ takes }) =>
        fc.tuple(...takes.map((one) => below[one])).map((parts) => written(name, parts)),
      ),
  );
  return fc.oneof(leaf, ...forms);
}
