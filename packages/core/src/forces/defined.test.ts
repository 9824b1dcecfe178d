import { expect, test } from "vitest";
import { playMatch } from "../match/match.ts";
import { atStep, force, near, scenario, scene } from "../scene.testing.ts";
import { chromosomeOf, genomeFrom } from "./chromosome.ts";

const places = {
  blue: [
    [50, 50, 3, 4],
    [53, 54, 1, 0],
    [50, 48, 0, 2],
    [150, 90],
  ],
  red: [[44, 50, 0, -1]],
  food: [
    [10, 10],
    [60, 50],
  ],
  predators: [[50, 60, 2, 2]],
};

function own(text, more = {}, changes = {}) {
  return {
    define: { forces: { own: { force: text, ...more } } },
    ...changes,
    flocks: { blue: { forces: ["own"], ...changes.blue } },
  };
}

test.each([
  ["position + velocity", 53, 54],
  ["vec(speed, topSpeed)", 5, 4],
  ["vec(health + stamina, living)", 101, 4],
  ["vec(neighbours.count, rivals.count + 10 * food.count + 100 * predators.count)", 2, 121],
  ["neighbours.centre", 1.5, 1],
  ["neighbours.nearest", 0, -2],
  ["neighbours.velocity", 0.5, 1],
  ["neighbours.push", -3, -2],
  ["rivals.nearest + rivals.velocity", -6, -1],
  ["food.nearest + food.centre", -5, -20],
  ["predators.centre + predators.velocity", 2, 12],
])("%s reads the scene", (text, x, y) => {
  expect(force(scene(places, own(text)), "own")).toEqual(near(x, y));
});

test("with nothing sensed, every part of a sense is zero", () => {
  const all = ["neighbours", "rivals", "predators"].map(
    (s) => `${s}.centre + ${s}.nearest + ${s}.velocity + ${s}.push + vec(${s}.count, 0)`,
  );
  expect(force(scene(places, own(all.join(" + "))), "own", 3)).toEqual([0, 0]);
});

test.each([
  ["none", 6, -3, -2],
  ["unit", 6, -0.6, 0.2],
  ["inverse", 6, -3 / 25, 0.5 - 4 / 25],
  ["inverse", 3, 0, 0.5],
])("a sense of its own pushes with the falloff %s within %d", (falloff, range, x, y) => {
  const senses = { close: { of: "neighbours", range: 1, falloff } };
  const world = scene(
    places,
    own(
      "gain * close.push",
      { senses, genes: { gain: 2 } },
      { blue: { sight: 1, settings: { "own.close": range } } },
    ),
  );
  expect(force(world, "own")).toEqual(near(2 * x, 2 * y));
});

test("the goal is the shortest offset, for the informed alone, and time counts seconds", () => {
  const changes = { goal: { x: 155, y: 45 }, world: { edges: "wrap" }, blue: { informed: 0.5 } };
  const world = atStep(scene(places, own("goal + vec(0, time)", {}, changes)), 20);
  expect([...force(world, "own", 0), ...force(world, "own", 1)]).toEqual(near(-55, -3, 0, 2));
});

test("random is uniform, and unrelated between boids and between steps", () => {
  const world = scene({ blue: Array.from({ length: 50 }, () => [0, 0]) }, own("vec(random, 0)"));
  const draws = Array.from({ length: 100 }, (_, step) =>
    Array.from({ length: 50 }, (_, row) => force(atStep(world, step), "own", row)[0]),
  );
  /** Over 5 × 5 cells of pairs. With 24 degrees of freedom, 51.2 is passed once in a thousand. */
  const chiSquared = (pairs) => {
    const cells = new Array(25).fill(0);
    for (const [a, b] of pairs) cells[5 * Math.floor(5 * a) + Math.floor(5 * b)]++;
    return cells.reduce(
      (sum, count) => sum + (count - pairs.length / 25) ** 2 / (pairs.length / 25),
      0,
    );
  };
  const paired = (list) => list.flatMap((value, i) => (i % 2 ? [[list[i - 1], value]] : []));
  expect(chiSquared(draws.flatMap(paired))).toBeLessThan(51.2);
  expect(
    chiSquared(draws[0].flatMap((_, row) => paired(draws.map((step) => step[row])))),
  ).toBeLessThan(51.2);
  expect(chiSquared(draws.flat().map((value) => [value, (value + 0.1) % 1]))).toBeGreaterThan(51.2);
});

test("a force that divides by zero and overflows leaves every boid whole", () => {
  const text =
    "velocity / (speed - speed) + vec(exp(1e9), log(-health)) * 1e17 / 1e-40 - unit(0 * position) * sqrt(-1)";
  const made = scenario(own(text, {}, { world: { duration: 3 }, blue: { maxForce: null } }));
  const states = [];
  playMatch(
    made,
    { seed: 1 },
    { watch: ({ flocks: [{ x, y, vx, vy }] }) => states.push(...x, ...y, ...vx, ...vy) },
  );
  expect(states.length).toBeGreaterThan(6000);
  expect(states.every(Number.isFinite)).toBe(true);
});

test("a defined measure is averaged like a built-in one, and changes no bit", () => {
  const measures = {
    lonely: "neighbours.count == 0",
    clock: "time",
    noise: "length(rivals.nearest + food.velocity)",
  };
  const [plain, measured] = [{}, { define: { measures } }].map((more) =>
    playMatch(scenario({ world: { duration: 10 }, flocks: { blue: { sight: 2 } }, ...more }), {
      seed: 1,
    }),
  );
  expect(measured.hash).toBe(plain.hash);
  expect(plain.flocks.blue.alone).toBeGreaterThan(0.05);
  expect([measured.flocks.blue.lonely, measured.flocks.red.clock]).toEqual(
    near(plain.flocks.blue.alone, 5),
  );
});

const cues = { vigour: "health / 25 - 3", aim: "dot(velocity, unit(food.nearest)) / 4" };

test.each([
  [{ "food.vigour": 0.5, "food.aim": -2 }, 0.5 - 1.5],
  [{ "food.vigour": 40 }, 8],
  [{ "food.vigour": -40 }, -8],
])("cues with the genes %j multiply their force alone by exp(%d)", (genes, exponent) => {
  const [plain, cued] = [{}, { cues: ["vigour", "aim"], genes }].map((blue) =>
    scene(places, { define: { cues }, flocks: { blue } }),
  );
  expect(force(cued, "food")).toEqual(
    near(...force(plain, "food").map((part) => part * Math.exp(exponent))),
  );
  expect(force(cued, "cohesion")).toEqual(force(plain, "cohesion"));
});

test("with their genes at 0, cues change no bit, and otherwise they do", () => {
  const forces = ["cohesion", "separation", "food", "obstacles", "cruise"];
  const of = (blue) =>
    scenario({
      world: { duration: 10 },
      obstacles: { count: 3 },
      define: { cues },
      flocks: { blue: { forces, ...blue } },
    });
  const [plain, cued] = [of({}), of({ cues: ["vigour", "aim"] })];
  const hashWith = (genes) =>
    playMatch(cued, { seed: 1, genomes: { blue: [genomeFrom(chromosomeOf(cued, "blue"), genes)] } })
      .hash;
  expect(hashWith({})).toBe(playMatch(plain, { seed: 1 }).hash);
  expect(hashWith({ "cruise.aim": 1 })).not.toBe(hashWith({}));
});

test("a cued force is added to those before it", () => {
  const forces = { first: { force: "vec(1, 0)" }, second: { force: "vec(0, 1)" } };
  const blue = { forces: ["first", "second"], cues: ["one"], genes: { "second.one": Math.log(3) } };
  const world = scene(
    { blue: [[50, 50, 2, 0]] },
    { define: { forces, cues: { one: "1" } }, flocks: { blue } },
  );
  world.advance();
  expect([world.flocks[0].vx[0], world.flocks[0].vy[0]]).toEqual(near(2.1, 0.3));
});

test("a gene or a sense hides the built-in word of its name, and a function can still be called", () => {
  const genes = { speed: 2, pi: 3, food: 5, max: 7, true: 11 };
  const senses = { velocity: { of: "rivals", range: 9 }, this: { of: "food", range: 11 } };
  const text = "vec(speed * pi * food, max(max, true)) + velocity.nearest + this.nearest";
  expect(force(scene(places, own(text, { genes, senses })), "own")).toEqual(near(34, 11));
});

test("a measure hides the built-in one of its name, but margins still rest on real health", () => {
  const measures = { health: "7", spacing: "8" };
  const [plain, hidden] = [{}, { define: { measures } }].map((more) =>
    playMatch(scenario({ world: { duration: 3 }, ...more }), { seed: 1 }),
  );
  expect(hidden.flocks.blue).toEqual({ ...plain.flocks.blue, health: 7, spacing: 8 });
  expect(hidden.health).toEqual({ blue: plain.flocks.blue.health, red: plain.flocks.red.health });
});
