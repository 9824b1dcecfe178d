// Several flocks that evolve at once, on a stand-in for matches.

import { further, scenario } from "@flockwork/core/testing";
import { expect, test } from "vitest";
import { playRace } from "./arms-race.ts";
import { inequalities } from "./differences.ts";
import { Referee } from "./referee.ts";
import { evolved, experiment, quality } from "./toy.testing.ts";

const hawks = further({ evolve: true, score: "flock.health - blue.health", hunts: {} });
const three = (flocks, ga = {}) =>
  experiment(
    { generations: 12, population: 12, matches: 2, ...ga },
    scenario({ flocks: { red: { size: 0 }, ...flocks } }),
  );

/** Each flock's health is the quality of its genome. */
function evaluator(log = []) {
  const play = (fixture) => {
    log.push(fixture);
    const health = Object.fromEntries(
      ["blue", "red", "green", "hawks"].map((name) => [
        name,
        quality(fixture.genomes[name]?.[0] ?? []),
      ]),
    );
    const flocks = Object.fromEntries(
      Object.entries(health).map(([name, value]) => [name, { health: value }]),
    );
    return { seed: fixture.seed, hash: "", flocks, health, strains: {} };
  };
  return { play: async ({ fixtures }) => fixtures.map(play) };
}

test("each flock evolves under its own score, and trains and is validated against the others' past champions", async () => {
  const log = [];
  const green = further({ evolve: true, score: "-flock.health" });
  const generations = await evolved(three({ green, hawks }), evaluator(log));
  const qualities = ({ cohorts }) =>
    cohorts.map(({ members }) => members.reduce((sum, { genome }) => sum + quality(genome), 0));
  const [before, after] = [generations[0], generations.at(-1)].map(qualities);
  expect(after.map((value, i) => Math.sign(value - before[i]))).toEqual([1, -1, 1]);

  const [, , { hall }] = generations.at(-2).checkpoint.sides;
  const { others } = generations.at(-1).cohorts[0];
  expect(Object.keys(others)).toEqual(["green", "hawks"]);
  for (const genome of others.hawks) expect(hall).toContainEqual(genome);
  const validating = log.filter(({ seed }) => seed % 4 === 1).at(-1);
  expect(Object.keys(validating.genomes).length).toBeGreaterThan(1);
});

test("blue need not evolve", async () => {
  const [{ cohorts }] = await evolved(
    three({ blue: { evolve: false }, hawks }, { generations: 1 }),
    evaluator(),
  );
  expect(cohorts.map(({ flock, others }) => [flock, others])).toEqual([["hawks", {}]]);
});

const result = {
  flocks: { blue: { health: 10 }, red: { health: 4 }, green: { health: 2 }, hawks: { health: 1 } },
  health: { blue: 10, red: 4, green: 2 },
};
const scored = (score) => {
  const setup = { ...three({ red: { size: 5 }, green: further(), hawks }), fitness: {}, score };
  return new Referee(setup, evaluator());
};

test("rival is the mean over the flocks that neither hunt this one nor are hunted by it", async () => {
  expect(await scored("rival.health").score({ result })).toBe(3);
});

test("a score that names blue still gives a margin over red", async () => {
  expect(await scored("2 * blue.health - hawks.health").margins({ result })).toEqual({
    margin: 6,
    byFitness: 12,
  });
});

test("an arms race gives each flock's own score, by its own era first", async () => {
  const setup = { ...three({ hawks }), fitness: {}, score: "flock.health" };
  const genomes = [1, 2, 3].map((factor) => Array(12).fill(factor));
  const [a, b, c] = genomes.map(quality);
  const lineages = [
    { flock: "blue", champions: genomes.slice(0, 2) },
    { flock: "hawks", champions: genomes.slice(1) },
  ];
  expect(await playRace(new Referee(setup, evaluator()), lineages, 1)).toEqual([
    [
      [[a], [a]],
      [[b], [b]],
    ],
    [
      [[b - a], [0]],
      [[c - a], [c - b]],
    ],
  ]);
});

test("blue and red are unequal where only one is hunted, hunts or is sensed, and equal where both are", () => {
  const keys = (changes) => inequalities(scenario(changes)).map(({ key }) => key);
  const { hunts } = hawks;
  expect(keys({ flocks: { hawks } })).toEqual([]);
  expect(keys({ flocks: { blue: { hunts }, red: { hunts } } })).toEqual([]);
  expect(keys({ flocks: { hawks: further({ hunts: { flocks: ["red"] } }) } })).toEqual([
    "its hunters",
  ]);
  expect(keys({ flocks: { blue: { hunts } } })).toEqual(["hunts.flocks", "its hunters"]);
  const chase = { force: "near.centre", senses: { near: { of: "blue", range: 9 } } };
  expect(keys({ define: { forces: { chase } } })).toEqual(["the senses that name it"]);
});
