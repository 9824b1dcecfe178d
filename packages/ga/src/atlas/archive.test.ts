import { normal, stream } from "@flockwork/core";
import { expect, test } from "vitest";
import { evolved, experiment, genes, quality, toyEvaluator } from "../toy.testing.ts";
import { elitesOf, emptyArchive, toReplay, updatedArchive } from "./archive.ts";
import { axesOf, boundsOf, cellAt, cellName } from "./grid.ts";

const axes = axesOf({ atlas: { across: [0, 1, 4], up: [10, 16, 3] }, quirks: {} });
const entry = (id, fitness, place) => ({ genome: [id], generation: 0, matches: 1, fitness, place });

test("a descriptor falls in the cell whose bounds hold it, and none off the grid", () => {
  const names = [
    [0, 10],
    [0.26, 14.1],
    [1, 16],
    [1.01, 12],
    [0.5, 9],
    [Number.NaN, 12],
  ]
    .map((place) => cellAt(axes, place))
    .map((cell) => (cell === null ? null : cellName(axes, cell)));
  expect(names).toEqual(["0x0", "1x2", "3x2", null, null, null]);
  expect(boundsOf(axes, 9)).toEqual([
    [0.25, 0.5],
    [14, 16],
  ]);
  expect(axesOf({ atlas: { one: [0, 1] }, quirks: {} })[0].cells).toBe(12);
});

test("without noise, a cell's elite is the fittest that ever fell in it", () => {
  const random = stream(1, "archive");
  const all = Array.from({ length: 600 }, (_, id) =>
    entry(id, random(), [random(), 10 + 6 * random()]),
  );
  let archive = emptyArchive(axes);
  for (let i = 0; i < all.length; i += 20)
    archive = updatedArchive(axes, archive, all.slice(i, i + 20));
  expect(elitesOf(archive)).toHaveLength(12);
  for (const { cell, fitness } of elitesOf(archive)) {
    const own = all.filter(({ place }) => cellAt(axes, place) === cell);
    expect(fitness).toBe(Math.max(...own.map((one) => one.fitness)));
  }
  expect(toReplay(axes, archive, 1)).toEqual([
    all.toSorted((a, b) => b.fitness - a.fitness)[0].genome,
  ]);
});

test("a genome that plays again has its means, and moves to their cell", () => {
  const first = updatedArchive(axes, emptyArchive(axes), [entry(7, 10, [0.1, 11])]);
  const again = updatedArchive(axes, first, [
    { ...entry(7, 2, [0.5, 11]), matches: 3, generation: 5 },
  ]);
  expect(elitesOf(again)).toEqual([
    {
      genome: [7],
      generation: 0,
      matches: 4,
      fitness: 4,
      place: [expect.closeTo(0.4), 11],
      cell: 1,
    },
  ]);
  expect(elitesOf(first)[0].cell).toBe(0);
});

/** A flock's descriptor is its first allele, in steps from hand-tuned, and both it and the fitness are noisy. */
const kindOf = (genome) => Math.log(genome[0] / genes[0].handTuned);
const noisy = {
  play: async ({ fixtures }) =>
    fixtures.map(({ seed, genomes }) => {
      const random = stream(seed, genomes.blue.join());
      const [genome] = genomes.blue;
      const blue = {
        health: quality(genome) + 5 * normal(random),
        spacing: kindOf(genome) + 0.5 * normal(random),
      };
      return { hash: "", flocks: { blue }, health: { blue: blue.health, red: 0 }, strains: {} };
    }),
};

test.each([
  ["replays estimate the noise, and put most elites in their true cell", 0.5, true],
  ["a search that replays only its best fails to", 0, false],
])("%s", async (_, replays, sound) => {
  const atlas = { spacing: [-4, 4, 16] };
  const setup = experiment(
    { strategy: "map-elites", population: 40, matches: 1, generations: 150, replays },
    { atlas },
  );
  const { archive } = (await evolved(setup, noisy)).at(-1).checkpoint.sides[0];
  const elites = elitesOf(archive);
  const right = elites.filter(
    ({ genome, cell }) => cellAt(axesOf({ atlas: atlas, quirks: {} }), [kindOf(genome)]) === cell,
  );
  // One match has a noise of a whole cell, which leaves it in the true one 37 % of the time.
  expect([elites.length, right.length / elites.length > 0.7]).toEqual([16, sound]);
  if (!sound) return;
  expect(archive.noise.fitness / 5).toBeCloseTo(1, 0.6);
  expect(archive.noise.place[0] / 0.5).toBeCloseTo(1, 0.6);
});

test("a flock on a bound has a cell, even where 32 bits have rounded it past", () => {
  const edge = axesOf({ atlas: { m: [0.7, 1.1, 4] }, quirks: {} });
  const places = [0.7, 1.1, 0.6999, 1.1001].map((value) => [Math.fround(value)]);
  expect(places.map((place) => cellAt(edge, place))).toEqual([0, 3, null, null]);
});

test("equal genomes of one generation do not count as replays of each other", async () => {
  // Every genome after the first generation is a copy of the one elite.
  const setup = experiment(
    { strategy: "map-elites", population: 6, matches: 1, generations: 4, mutation: { sigma: 0 } },
    { atlas: { spacing: [-1, 1, 1] } },
  );
  setup.ga.replays = 0;
  const generations = await evolved(setup, toyEvaluator(quality, 0));
  const { cells, noise } = generations.at(-1).checkpoint.sides[0].archive;
  expect([cells[0][0].matches, noise.replays]).toEqual([4, 3]);
});
