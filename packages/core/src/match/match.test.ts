import { expect, test } from "vitest";
import { chromosomeOf, handTunedGenome, traitValue } from "../forces/chromosome.ts";
import { statisticsOf } from "../measures/flock-statistics.ts";
import { measures } from "../measures/registry.ts";
import { near, scenario, scene } from "../scene.testing.ts";
import { forcesOn } from "../world/inspect.ts";
import { playMatch } from "./match.ts";

const short = scenario({ world: { duration: 20 } });
const chromosome = chromosomeOf(short, "blue");
const handTuned = handTunedGenome(chromosome);

test("the contest has twelve genes that make six traits", () => {
  expect(handTuned).toEqual([1, 30, 1, 10, 0.025, 1, 1, 0.0025, 36, 1, 300, 1]);
  const genome = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
  expect(chromosome.traits.map((trait) => traitValue(trait, genome))).toEqual(
    near(4 / 3, 5 / 7, 11 * (13 / 17) ** 2, 19, 23 / 29, 31 / 37),
  );
});

test("a match depends on its seed, and not on earlier matches, measuring or watching", () => {
  const { hash } = playMatch(short, { seed: 1 });
  expect(playMatch(scenario({ flocks: { blue: { size: 7 } } }), { seed: 2 }).hash).not.toBe(hash);
  expect(playMatch(short, { seed: 1 }, { measures: [] }).hash).toBe(hash);
  expect(
    playMatch(short, { seed: 1 }, { watch: (world) => forcesOn(world, world.flocks[0], 1) }).hash,
  ).toBe(hash);
  expect(
    playMatch(short, { seed: 1, genomes: { blue: [handTuned, handTuned, handTuned] } }).hash,
  ).toBe(hash);
  expect(playMatch(short, { seed: 2 }).hash).not.toBe(hash);
});

test("colour gives no advantage: equal flocks that swap sides swap results exactly", () => {
  const [straight, swapped] = [false, true].map(
    (swap) => playMatch(scenario(), { seed: 3, swapped: swap }).flocks,
  );
  expect(swapped).toEqual({ blue: straight.red, red: straight.blue });
  expect(straight.blue).not.toEqual(straight.red);
});

test("a death makes no other boid miss its turn", () => {
  const blue = Array.from({ length: 6 }, (_, i) => [20 + 20 * i, 50, 0, 2]);
  const world = scene({ blue });
  const [flock] = world.flocks;
  for (const row of [0, 2, 3]) flock.health[row] = 0.1;
  world.advance();
  const column = (name) => [...flock[name].subarray(0, flock.count)];
  expect(column("id")).toEqual([1, 4, 5]);
  expect(column("x")).toEqual([40, 100, 120]);
  expect(column("y")).toEqual(near(50.2, 50.2, 50.2));
  expect(column("health")).toEqual(near(99.8, 99.8, 99.8));
});

test("with no food everyone starves within 50 s, and every measure is still a number", () => {
  const result = playMatch(scenario({ food: { patches: 0 }, flocks: { red: { size: 1 } } }), {
    seed: 1,
  });
  // Rounding to 32 bits may leave the last boid a crumb of health at step 500.
  expect([500, 501]).toContain(result.steps);
  for (const flock of Object.values(result.flocks)) {
    expect(flock).toMatchObject({ health: 0, survivors: 0, eaten: 0 });
    expect(Object.values(flock).every(Number.isFinite)).toBe(true);
  }
  expect(result.flocks.red).toMatchObject({ groups: 1, spacing: 12, collisions: 0 });
});

test("a flock plays on after its rival is extinct", () => {
  const result = playMatch(
    scenario({ world: { duration: 20 }, flocks: { red: { health: { drain: 1000 } } } }),
    { seed: 1 },
  );
  expect(result.flocks.red.survivors).toBe(0);
  expect(result.boidSteps).toBe(50 * 200 + 50);
});

test("genomes that share a flock each steer their own boids", () => {
  const hungerless = handTuned.map((allele, i) => (i === 7 || i === 8 ? 0 : allele));
  const check = (world) => {
    if (world.step > 0) return;
    const pulled = (row) =>
      forcesOn(world, world.flocks[0], row).find(({ name }) => name === "food").x !== 0;
    expect([0, 24, 25, 49].map(pulled)).toEqual([true, true, false, false]);
  };
  const { strains, flocks } = playMatch(
    scenario(),
    { seed: 1, genomes: { blue: [handTuned, hungerless] } },
    { watch: check },
  );
  expect((strains.blue[0] + strains.blue[1]) / 2).toBeCloseTo(flocks.blue.health, 9);
});

test("the measures of a scene are those worked out by hand", () => {
  const world = scene({
    blue: [
      [20, 20, 2, 0],
      [23, 24, 0, 3],
      [100, 20, -4, 0],
    ],
  });
  const statistics = statisticsOf(world)[0];
  const names = ["polarisation", "localPolarisation", "spacing", "groups"];
  const found = names.map((name) =>
    measures.find((measure) => measure.name === name).of(world.flocks[0], world, statistics),
  );
  expect(found).toEqual(near(1 / 3, Math.SQRT1_2, (5 + 5 + 12) / 3, 2));
});
