// A value worked out by hand for everything in core's registries. An entry that has none fails here.

import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { forces } from "./forces/registry.ts";
import { checkFormula } from "./formula/check.ts";
import { evaluate, FOLDS, plainArithmetic } from "./formula/formula.ts";
import { FUNCTIONS } from "./formula/functions.ts";
import { OPERATORS } from "./formula/operations.ts";
import { statisticsOf } from "./measures/flock-statistics.ts";
import { measures } from "./measures/registry.ts";
import { SENSED } from "./scenario/scenario.ts";
import { atStep, force, near, scene } from "./scene.testing.ts";
import { BOID_WORDS, OTHER_WORDS, SENSE_WORDS } from "./senses/vocabulary.ts";

const places = {
  blue: [
    [50, 50, 3, 4],
    [53, 54, 1, 0],
    [50, 48, 0, 2],
    [150, 20, 0, -1],
  ],
  red: [
    [44, 50, 0, -1],
    [50, 57, 4, 3],
  ],
  food: [
    [10, 10],
    [60, 50],
  ],
  predators: [[50, 60, 2, 2]],
};

/** A formula's value for the first blue boid, 2 seconds into a match. */
function forBoid(text, { length }) {
  const own = { force: length > 1 ? text : `vec(${text}, 0)` };
  const changes = {
    define: { forces: { own } },
    flocks: { blue: { forces: ["own"] } },
    goal: { x: 70, y: 45 },
    world: { height: 61 },
    obstacles: {
      circles: [{ x: 56, y: 58, radius: 5 }],
      walls: [{ x: 43, y: 49, width: 2, height: 6 }],
    },
  };
  const world = atStep(scene(places, changes), 20);
  world.flocks[0].age.set([0.25, 0.5]);
  return force(world, "own").slice(0, length);
}

const OPERATIONS = {
  "+": ["vec(1, 2) + +vec(3 + 4, +5)", 8, 7],
  "-": ["vec(1, 2) - -vec(3 - 5, -5)", -1, -3],
  "*": ["(2 * 3) * vec(1, -2) * 0.5", 3, -6],
  "/": ["vec(6 / 4, 1 / 0) / 2", 0.75, 0],
  "<": ["vec(1 < 2, 2 < 2)", 1, 0],
  ">": ["vec(3 > 2, 2 > 2)", 1, 0],
  "<=": ["vec(2 <= 2, 3 <= 2)", 1, 0],
  ">=": ["vec(2 >= 2, 1 >= 2)", 1, 0],
  "==": ["vec(2 == 2, 1 == 2)", 1, 0],
  "!=": ["vec(1 != 2, 2 != 2)", 1, 0],
  "&&": ["vec(3 && -2, 3 && 0)", 1, 0],
  "||": ["vec(0 || -2, 0 || 0)", 1, 0],
  "? :": ["0 ? vec(9, 9) : vec(-1 ? 2 : 3, 0 ? 2 : 3)", 2, 3],
  "·": ["vec(vec(1, 2) · vec(3, 4), 2 · 3)", 11, 6],
  "×": ["vec(vec(1, 2) × vec(3, 4), 2 × 3)", -2, 6],
  "^": ["vec((-2)^3, 9^-0.5)", -8, 1 / 3],
  "!": ["vec(!0, !-3)", 1, 0],
  cross: ["cross(vec(1, 2), vec(3, 4))", -2],
  angle: [
    "vec(angle(vec(2, 0), vec(1, 1)), angle(vec(0, 1), vec(3, 0)))",
    Math.PI / 4,
    Math.PI / 2,
  ],
  turn: [
    "turn(vec(2, 0), vec(0, -9), pi / 6) + turn(vec(5, 0), vec(3, 4), 2)",
    Math.sqrt(3) + 3,
    3,
  ],
  sign: ["vec(sign(-7), sign(0) + 2 * sign(0.1))", -1, 2],
  floor: ["vec(floor(2.7), floor(-2.1))", 2, -3],
  mod: ["vec(mod(7.5, 2), mod(-1, 3))", 1.5, 2],
  ln: ["ln(10)", Math.LN10],
  atan2: ["vec(atan2(1, -1), atan2(-1, 0))", (3 * Math.PI) / 4, -Math.PI / 2],
  tanh: ["vec(tanh(log(2)), tanh(-99))", 0.6, -1],
  ".x": ["vec(3, 4).x", 3],
  ".y": ["vec(3, 4).y", 4],
  vec: ["vec(3, 4)", 3, 4],
  length: ["length(vec(-5, 12))", 13],
  unit: ["unit(vec(3, -4))", 0.6, -0.8],
  dot: ["dot(vec(1, 2), vec(3, 4))", 11],
  limit: ["limit(vec(6, 8), 5) + limit(vec(1, 0), 5)", 4, 4],
  rotate: ["rotate(vec(2, 0), pi / 6)", Math.sqrt(3), 1],
  // In the plane. space/space.test.ts has these two in space.
  ".z": ["vec(1, 2, 3).z", 0],
  crossVec: ["crossVec(vec(1, 2), vec(3, 4))", 0, 0],
  min: ["min(3, -2)", -2],
  max: ["max(3, -2)", 3],
  abs: ["vec(abs(-2), abs(3))", 2, 3],
  sqrt: ["vec(sqrt(6.25), sqrt(-1))", 2.5, 0],
  exp: ["vec(exp(1), exp(0))", Math.E, 1],
  log: ["vec(log(10), log(0))", Math.LN10, 0],
  pow: ["vec(pow(-2, 3), pow(9, -0.5))", -8, 1 / 3],
  sin: ["vec(sin(pi / 6), sin(-3 * pi / 4))", 0.5, -Math.SQRT1_2],
  cos: ["vec(cos(pi / 3), cos(pi))", 0.5, -1],
  clamp: ["vec(clamp(7, 0, 5), clamp(-7, 1, 5))", 5, 1],
  ramp: ["vec(ramp(2, 1, 5), ramp(2, 6, 1))", 0.25, 0.8],
};

test.each(Object.keys({ ...OPERATORS, ...FUNCTIONS }))("the operation %s", (name) => {
  const [text, ...value] = OPERATIONS[name];
  const { term } = checkFormula(text, new Map(), value.length > 1 ? "vector" : "number");
  expect(evaluate(term, plainArithmetic)).toEqual(near(...value));
  expect(forBoid(text, value)).toEqual(near(...value));
});

const WORDS = {
  position: [50, 50],
  velocity: [3, 4],
  heading: [0.6, 0.8],
  id: [0],
  dt: [0.1],
  speed: [5],
  topSpeed: [4],
  sight: [12],
  health: [100],
  age: [0.25],
  stamina: [1],
  goal: [20, -5],
  living: [4],
  time: [2],
};

/** A draw has no value to work out. forces/defined.test.ts tests its distribution. */
const DRAWS = ["random"];

test.each(Object.keys(BOID_WORDS).filter((word) => !DRAWS.includes(word)))(
  "the word %s",
  (word) => {
    expect(forBoid(word, WORDS[word])).toEqual(near(...WORDS[word]));
  },
);

const SENSES = {
  neighbours: {
    count: [2],
    centre: [1.5, 1],
    nearest: [0, -2],
    velocity: [0.5, 1],
    push: [-3, -2],
  },
  rivals: { count: [2], centre: [-3, 3.5], nearest: [-6, 0], velocity: [2, 1], push: [6, -7] },
  food: { count: [2], centre: [-15, -20], nearest: [10, 0], velocity: [0, 0], push: [30, 40] },
  predators: { count: [1], centre: [0, 10], nearest: [0, 10], velocity: [2, 2], push: [0, -10] },
  obstacles: { count: [2], centre: [-1.5, 2], nearest: [3, 4], velocity: [0, 0], push: [3, -4] },
  // Blue hunts nobody. world/flocks.test.ts has a flock that does.
  prey: { count: [0], centre: [0, 0], nearest: [0, 0], velocity: [0, 0], push: [0, 0] },
  all: { count: [5], centre: [-0.6, 3.8], nearest: [0, -2], velocity: [1.4, 1.2], push: [3, -19] },
  edges: { count: [1], centre: [0, 11], nearest: [0, 11], velocity: [0, 0], push: [0, -11] },
};

describe.each(SENSED)("the sense %s", (sense) => {
  test.each(Object.keys(SENSE_WORDS))("has its %s", (part) => {
    const value = SENSES[sense][part];
    expect(forBoid(`${sense}.${part}`, value)).toEqual(near(...value));
  });
});

test("the line ahead meets the circle square on", () => {
  expect(forBoid("vec(ahead.count, ahead.distance)", [0, 0])).toEqual(near(1, 5));
  expect(forBoid("ahead.normal", [0, 0])).toEqual(near(-0.6, -0.8));
});

/** Of the second blue boid, which is the furthest of the two in sight. */
const OTHER = {
  offset: [3, 4],
  distance: [5],
  velocity: [1, 0],
  heading: [1, 0],
  speed: [1],
  health: [100],
  age: [0.5],
};

test.each(Object.keys(OTHER_WORDS))("the word other.%s", (word) => {
  const text = `sum(neighbours, (other.distance > 3) * other.${word})`;
  expect(forBoid(text, OTHER[word])).toEqual(near(...OTHER[word]));
});

/** The boid's two neighbours are at the distances 5 and 2. */
const FOLDED = { sum: 7, mean: 3.5, least: 2, most: 5 };

test.each(FOLDS)("the fold %s, which is zero over nothing", (fold) => {
  expect(forBoid(`${fold}(neighbours, other.distance)`, [0])).toEqual(near(FOLDED[fold]));
  const own = { force: `vec(${fold}(predators, 7), ${fold}(neighbours, -7))` };
  const alone = scene(
    { blue: [[50, 50]] },
    { define: { forces: { own } }, flocks: { blue: { forces: ["own"] } } },
  );
  expect(force(alone, "own")).toEqual([0, 0]);
});

/**
 * One step of 0.1 s with no forces. Boids 0 and 1 fly side by side 0.4 apart, on food and in the goal. Boid 2
 * runs square into a wall, which stops it 0.1 away, and the predator catches boid 3.
 */
const stepped = scene(
  {
    blue: [
      [49.8, 50, 2, 0],
      [49.8, 50.4, 2, 0],
      [80, 50.2, 2, 0],
      [120, 20, 2, 0],
    ],
    food: [[50, 50]],
    predators: [[120, 20.5, 2, 0]],
  },
  {
    flocks: { blue: { forces: [] } },
    predators: { forces: [], crowd: 60 },
    obstacles: { walls: [{ x: 81.1, y: 50, width: 2, height: 10 }] },
    goal: { x: 50, y: 50 },
  },
);
stepped.advance();

const MEASURES = {
  // The two that ate are full again, and the third has lost 2 a second.
  health: (100 + 100 + 99.8) / 4,
  survivors: 3,
  eaten: (2 * 20 * 0.1) / 4,
  survivalTime: 0.1,
  caught: 1,
  arrived: 2 / 4,
  journeyTime: (2 * 0.1 + 2 * 90) / 4,
  polarisation: 2 / 3,
  localPolarisation: 1,
  // The pair lie on either side of the line through the centre, so their turns cancel.
  milling: 0,
  // The pair fly almost straight at the centre, and the third is at rest.
  circling: (2 * 0.2) / Math.hypot(10, 0.2) / 3,
  // The offsets from the centre are (−10, −0.2), (−10, 0.2) and (20, 0).
  roundness: Math.sqrt(0.08 / 600),
  spacing: (0.4 + 0.4 + 12) / 3,
  groups: 2,
  alone: 1 / 3,
  stragglers: 1 / 3,
  collisions: 2 / 4,
  clearance: (12 + 12 + 0.1) / 3,
  nearMisses: 1 / 3,
  bumps: 1 / 4,
};
/** The predator's measures. Boid 2 is 50 from its victim, and the other two are 76. */
const OF_HUNTERS = { catches: 1, attacks: 1, victimCrowd: 2 };

test.each(measures)("the measure $name", (measure) => {
  const side = Number(measure.name in OF_HUNTERS);
  const value = measure.of(stepped.flocks[side], stepped, statisticsOf(stepped)[side]);
  expect(value).toBeCloseTo({ ...MEASURES, ...OF_HUNTERS }[measure.name], 4);
});

test.each(forces)("the force $name has a test beside it", ({ name }) => {
  const file = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  expect(existsSync(new URL(`forces/${file}.test.ts`, import.meta.url))).toBe(true);
});
