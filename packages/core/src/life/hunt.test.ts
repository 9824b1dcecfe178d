import { expect, test } from "vitest";
import { playMatch } from "../match/match.ts";
import { further, scenario, scene } from "../scene.testing.ts";
import { CHANCE_WORDS } from "./chance.ts";

const still = { forces: [], speed: { min: 0 }, health: { drain: 0, collisionDrain: 0 } };
const at = (x, y = 50) => [x, y, 0, 0];
const hunting = (hunts, more = {}) => ({
  flocks: { blue: still, hawks: further({ ...still, ...more, hunts }) },
});

function after(steps, places, changes) {
  const world = scene(places, changes);
  for (let step = 0; step < steps; step++) world.advance();
  return world;
}

test("an attack that fails costs the rest too", () => {
  const world = after(25, { blue: [at(50)], hawks: [at(50.5)] }, hunting({ chance: "0", rest: 1 }));
  // At the steps 0, 10 and 20.
  expect(world.flockNamed("hawks").tally).toMatchObject({ attacks: 3, catches: 0 });
});

test("the crowd is the victim and its flockmates within range, and no boid of another flock", () => {
  const places = {
    blue: [at(50), at(47), at(50, 55.9), at(43.9)],
    red: [at(48)],
    hawks: [at(50.5)],
  };
  const changes = hunting({ chance: "0", crowd: 6 });
  const world = after(1, places, { flocks: { ...changes.flocks, red: still } });
  expect(world.flockNamed("hawks").tally.crowds).toBe(3);
});

const WORDS = {
  "victim.crowd": 2,
  "victim.speed": 3,
  "victim.health": 80,
  "victim.age": 0.25,
  speed: 4,
};

test.each(Object.keys(CHANCE_WORDS))("a chance can read %s", (word) => {
  const caught = [WORDS[word], WORDS[word] + 1].map((value) => {
    const changes = hunting({ chance: `${word} == ${value}` });
    const world = scene({ blue: [[50, 50, 3, 0], at(40)], hawks: [[50, 50.5, 4, 0]] }, changes);
    world.flocks[0].health[0] = 80;
    world.flocks[0].age[0] = 0.25;
    world.advance();
    return world.caught.length;
  });
  expect(caught).toEqual([1, 0]);
});

test.each([
  ["1 / victim.crowd", true],
  ["1 / (victim.crowd - 1)", false],
])("of attacks on groups of four, a quarter succeed with the chance %s: %s", (chance, quarter) => {
  const groups = Array.from({ length: 2000 }, (_, i) => [
    10 + 5 * (i % 50),
    10 + 5 * Math.floor(i / 50),
  ]);
  const places = {
    blue: groups.flatMap(([x, y]) => [0, 0.1, 0.2, 0.3].map((gap) => at(x + gap, y))),
    hawks: groups.map(([x, y]) => at(x - 0.5, y)),
  };
  const world = after(1, places, {
    ...hunting({ chance, crowd: 1 }),
    world: { width: 300, height: 300 },
  });
  // Three standard errors of a binomial count.
  expect(Math.abs(world.caught.length - 500) < 3 * Math.sqrt(2000 * 0.25 * 0.75)).toBe(quarter);
});

test("a hunter takes the nearest boid of its prey alone, and a meal feeds it up to its most", () => {
  const places = { blue: [at(50.8)], red: [at(50.1)], green: [at(49.4)], hawks: [at(50)] };
  const { flocks } = hunting({ flocks: ["blue", "green"], meal: 30 });
  const world = scene(places, { flocks: { ...flocks, red: still, green: further(still) } });
  const { health } = world.flockNamed("hawks");
  health[0] = 50;
  const healths = [0, 1, 2].map(() => {
    world.advance();
    return health[0];
  });
  expect([world.caught.map(({ flock }) => flock), healths]).toEqual([
    ["green", "blue"],
    [80, 100, 100],
  ]);
});

test("two flocks that hunt each other strike at once, and no meal revives the caught", () => {
  const { hunts } = further({ hunts: { meal: 50 } });
  const flocks = { blue: { ...still, hunts }, red: { ...still, hunts } };
  const world = after(1, { blue: [at(50)], red: [at(50.5)] }, { flocks });
  expect(world.flocks.map(({ count }) => count)).toEqual([0, 0]);
});

test("a match ends when only hunters with nothing to eat are left, and goes on for hunters that graze", () => {
  const steps = [0, 1].map((patches) => {
    const hawks = further({ size: 1, health: { drain: 0 }, hunts: { reach: 500 } });
    const flocks = { blue: { size: 3 }, red: { size: 0 }, hawks };
    return playMatch(scenario({ world: { duration: 5 }, food: { patches }, flocks }), { seed: 1 })
      .steps;
  });
  expect(steps).toEqual([3, 50]);
});
