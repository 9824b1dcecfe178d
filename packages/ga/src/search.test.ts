import { matchSeed, stream } from "@flockwork/core";
import { expect, test } from "vitest";
import { matchesOf } from "./cohort.ts";
import { crossovers } from "./crossover/registry.ts";
import { weightedFitness } from "./fitness.ts";
import { updatedHall } from "./hall-of-fame.ts";
import { notClearlyWorse, pairedMeans } from "./racing.ts";
import { ranking } from "./strategies/strategy.ts";
import { championOf, evolved, experiment, genes, quality, toyEvaluator } from "./toy.testing.ts";

const many = (draw) => Array.from({ length: 2000 }, (_, i) => draw(stream(i, "search")));
/** The generations in which a search starts afresh. */
const startsIn = (generations) =>
  generations.flatMap(({ generation, cohorts: [{ members }] }) =>
    members.every(({ parents }) => parents.length === 0) ? generation : [],
  );

test("uniform crossover deals every gene out, in every way", () => {
  const pairs = many((random) => crossovers.uniform([1, 1, 1], [2, 2, 2], random));
  expect(pairs.every(([a, b]) => a.every((allele, i) => allele + b[i] === 3))).toBe(true);
  expect(new Set(pairs.map(([a]) => a.join())).size).toBe(8);
});

test("blend crossover reaches half the gap beyond each parent, on the log scale", () => {
  const pairs = many((random) => crossovers.blend([1], [100], random, genes).flat());
  const logs = pairs.map(([a]) => Math.log10(a));
  expect([Math.min(...logs), Math.max(...logs)]).toEqual([
    expect.closeTo(-1, 1),
    expect.closeTo(3, 1),
  ]);
  for (const [a, b] of pairs) expect(a * b).toBeCloseTo(100, 9);
});

test("racing drops a genome by its paired gap, however much the seeds differ", () => {
  expect(
    notClearlyWorse([
      [10, 1011],
      [11, 1009],
      [0, 1000],
    ]),
  ).toEqual([0, 1]);
  expect(pairedMeans([[10, 100], [12, 102], [1]])).toEqual([55, 57, 46]);
});

test("racing keeps to the budget, and gives better genomes more of it", async () => {
  const [{ cohorts }] = await evolved(
    experiment({ racing: true, generations: 1 }),
    toyEvaluator(quality, 8),
  );
  const played = cohorts[0].members
    .toSorted((a, b) => quality(b.genome) - quality(a.genome))
    .map(({ hashes }) => hashes.length);
  expect(played.reduce((a, b) => a + b)).toBeLessThanOrEqual(32 * 4);
  expect(played[0]).toBeGreaterThan(4);
  expect(played.at(-1)).toBe(2);
});

test("stagnation doubles the matches twice, then restarts twice as large and keeps the champion", async () => {
  const generations = await evolved(
    experiment({ population: 4, matches: 1, patience: 2, generations: 9 }),
    toyEvaluator(() => 0, 0),
  );
  const efforts = generations.map(
    ({ cohorts: [{ members, seeds }] }) => `${members.length}×${seeds.length}`,
  );
  expect(efforts.join(" ")).toBe("4×1 4×1 4×1 4×2 4×2 4×4 4×4 8×1 8×1");
  expect(generations[7].cohorts[0].members.every(({ parents }) => parents.length === 0)).toBe(true);
  expect(championOf(generations)).toEqual(championOf(generations.slice(0, 1)));
});

test("without escalation, each stagnation restarts the search at its own size", async () => {
  const generations = await evolved(
    experiment({ population: 4, matches: 1, patience: 2, escalate: false, generations: 9 }),
    toyEvaluator(() => 0, 0),
  );
  const cohorts = generations.map(({ cohorts: [cohort] }) => cohort);
  expect(new Set(cohorts.map(({ members, seeds }) => `${members.length}×${seeds.length}`))).toEqual(
    new Set(["4×1"]),
  );
  expect(startsIn(generations)).toEqual([0, 3, 6]);
  expect(championOf(generations)).toEqual(championOf(generations.slice(0, 1)));
});

test("a restarted search goes on while it improves, although it is far behind the champion", async () => {
  // The fitness of every genome, in each generation of four searches.
  const searches = [[100, 100, 100], [1, 2, 1, 3, 4, 4, 3], [1, 2, 2, 2], [1]];
  const fitness = searches.flat();
  const setup = experiment({
    population: 4,
    matches: 1,
    patience: 2,
    escalate: false,
    generations: fitness.length,
  });
  const bySeed = new Map(fitness.map((one, i) => [matchSeed(setup.seed, "training", i, 0), one]));
  const log = [];
  const worth = () => bySeed.get(log.at(-1).seed) ?? 100;
  expect(startsIn(await evolved(setup, toyEvaluator(worth, 0, log)))).toEqual([0, 3, 10, 14]);
});

test("co-evolving flocks train on each other's past and present, and are validated on fixed opponents", async () => {
  const setup = experiment({ generations: 12 });
  setup.flocks = { ...setup.flocks, red: setup.flocks.blue };
  const log = [];
  const generations = await evolved(setup, toyEvaluator(quality, 1, log));
  const bestOf = ({ members }) => members[ranking(members)[0]].genome.join();
  const reds = generations.slice(0, 11).map(({ cohorts }) => bestOf(cohorts[1]));
  const met = matchesOf(generations[11].cohorts[0], 0, setup.ga).map(({ fixture }) =>
    fixture.genomes.red[0].join(),
  );
  expect(met).toContain(reds[10]);
  expect(reds).toEqual(expect.arrayContaining(met));
  expect(new Set(met).size).toBeGreaterThan(1);
  expect(
    log
      .filter(({ seed }) => seed % 4 === 1)
      .every(({ genomes }) => Object.keys(genomes).length === 1),
  ).toBe(true);
  for (const [i, { title }] of generations[11].checkpoint.sides.entries()) {
    expect(quality(title.holder.genome)).toBeGreaterThan(
      quality(generations[0].checkpoint.sides[i].title.holder.genome),
    );
  }
});

test("a hall of fame stays small, and remembers early generations as well as late ones", () => {
  let hall = [];
  for (let generation = 0; generation < 1000; generation++)
    hall = updatedHall(hall, [generation], generation, stream(1, "hall", generation));
  expect([hall.length, hall[0]]).toEqual([33, [999]]);
  expect(Math.abs(hall.filter(([generation]) => generation < 500).length - 16)).toBeLessThan(
    3 * Math.sqrt(8),
  );
});

test("a target range costs its weight for each unit outside it", () => {
  const fitness = weightedFitness({ spacing: { min: 2, max: 3, weight: 10 } });
  expect(
    [1.5, 2.5, 5].flatMap((spacing) => fitness.score({ flocks: { blue: { spacing } } }, "blue", 0)),
  ).toEqual([-5, 0, -20]);
});
