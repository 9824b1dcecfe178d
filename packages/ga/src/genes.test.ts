import { chromosomeOf, namedGenes, stream } from "@flockwork/core";
import { scenario } from "@flockwork/core/testing";
import { describe, expect, test } from "vitest";
import { crossovers } from "./crossover/registry.ts";
import { randomGenome } from "./dna.ts";
import { mutate } from "./mutation.ts";
import { neutralControlsOf } from "./neutral-controls.ts";
import { fitnessOf } from "./score.ts";
import { searchOf } from "./search.ts";
import { strategies } from "./strategies/registry.ts";
import { championOf, evolved, experiment, genes, quality, toyEvaluator } from "./toy.testing.ts";

const blue = {
  frozen: ["cohesion", "food.far"],
  ranges: { "food.near": [100, 400], "alignment.gain": [-2, 2], sight: [4, 30] },
};
const { flocks } = scenario({ flocks: { blue } });
const chromosome = chromosomeOf(experiment({}, { flocks }), "blue");
const geneNamed = (name) => chromosome.genes.find((gene) => gene.name === name);
const allOf = (generations) =>
  generations.flatMap(({ cohorts }) =>
    cohorts[0].members.map(({ genome }) => namedGenes(chromosome, genome)),
  );

const searches = [
  ...Object.keys(strategies).map((strategy) => ({ strategy })),
  ...Object.keys(crossovers).map((crossover) => ({ crossover, init: "heuristic" })),
];

describe.each(searches)("%j", (ga) => {
  test("leaves frozen genes alone, keeps to the ranges, and finds a negative allele", async () => {
    const worth = (genome) =>
      -100 * Math.abs(namedGenes(chromosome, genome)["alignment.gain"] + 1.5);
    const generations = await evolved(
      experiment({ ...ga, generations: 15 }, { flocks }),
      toyEvaluator(worth),
    );
    const seen = allOf(generations);
    expect(
      new Set(
        seen.map((one) => [one["cohesion.scale"], one["cohesion.divisor"], one["food.far"]].join()),
      ),
    ).toEqual(new Set(["1,30,0.0025"]));
    for (const [name, [least, most]] of Object.entries(blue.ranges))
      expect(seen.filter((one) => !(one[name] >= least && one[name] <= most))).toEqual([]);
    expect(namedGenes(chromosome, championOf(generations))["alignment.gain"]).toBeCloseTo(-1.5, 0);
  });

  test("makes its source the first champion, however noisy the matches, and keeps the source's frozen alleles", async () => {
    const source = { "cohesion.scale": 7, "food.near": 150, "alignment.gain": -1, sight: 20 };
    const setup = experiment(
      { ...ga, generations: 3, from: [{ name: "source", genes: source }] },
      { flocks },
    );
    const generations = await evolved(
      setup,
      toyEvaluator(() => 0, 50),
    );
    expect(namedGenes(chromosome, championOf(generations.slice(0, 1)))).toMatchObject({
      ...source,
      "food.nearDivisor": 1,
    });
    expect(allOf(generations).every((one) => one["cohesion.scale"] === 7)).toBe(true);
  });

  test("ends every neutral control on the source if that stayed champion, so nothing seems to converge", async () => {
    const setup = experiment({
      ...ga,
      generations: 1,
      from: [{ name: "source", genes: { "food.near": 9 } }],
    });
    const generations = await evolved(setup);
    expect(neutralControlsOf(setup, 0, () => generations[0].cohorts[0])).toEqual(
      Array(9).fill(championOf(generations)),
    );
  });

  test("restarts as if it had no source", () => {
    const [cold, warm] = [[], [{ name: "source", genes: { "food.near": 9 } }]].map((from) => {
      const setup = experiment({ ...ga, from });
      const search = searchOf(setup, "blue", { ...setup.ga, population: 64 });
      return search.ask(search.init(), stream(1, "restart"));
    });
    expect(warm).toEqual(cold);
  });

  test("starts from the best of several sources", async () => {
    const from = [1, 3, 2].map((times) => ({
      name: "source",
      genes: Object.fromEntries(genes.map(({ name, handTuned }) => [name, times * handTuned])),
    }));
    expect(
      quality(championOf(await evolved(experiment({ ...ga, generations: 1, from })))),
    ).toBeCloseTo(0, 6);
  });
});

const many = (draw) => Array.from({ length: 4000 }, (_, i) => draw(stream(i, "genes")));
const share = (values, below) => values.filter((value) => value < below).length / values.length;

test("a start fills a range evenly: on a log scale above zero, and otherwise on a linear one", () => {
  const drawn = many((random) =>
    randomGenome([geneNamed("food.near"), geneNamed("alignment.gain")], random),
  );
  // Half of a log scale from 100 to 400 lies below 200. A linear one would have a third there.
  expect(
    share(
      drawn.map(([near]) => near),
      200,
    ),
  ).toBeCloseTo(0.5, 1);
  expect(
    share(
      drawn.map(([, gain]) => gain),
      -1,
    ),
  ).toBeCloseTo(0.25, 1);
});

test("a signed gene mutates and blends by adding, so it can leave zero and cross it", () => {
  const signed = [geneNamed("alignment.gain")];
  const mutants = many(
    (random) => mutate([0], signed, { mode: "each-gene", rate: 1, sigma: 0.5 }, random)[0],
  );
  // One standard deviation is half a step, and the range is 2·ln 10 steps wide.
  expect(share(mutants, (-0.5 * 4) / (2 * Math.LN10))).toBeCloseTo(0.159, 1);
  const children = many((random) => crossovers.blend([-1], [0], random, signed).flat());
  expect(
    share(
      children.map(([first]) => first),
      -1,
    ),
  ).toBeCloseTo(0.25, 1);
  for (const [first, second] of children) expect(first + second).toBeCloseTo(-1, 12);
});

test("a score reads the measures of its own flock and of the other, and asks for no others", () => {
  const fitness = fitnessOf(
    experiment({}, { score: "flock.spacing * self - rival.health / steps" }),
  );
  const result = {
    steps: 10,
    flocks: { blue: { spacing: 2, health: 30 }, red: { spacing: 5, health: 40 } },
    strains: { blue: [1, 7], red: [3] },
  };
  expect([
    fitness.score(result, "blue", 1, ["red"]),
    fitness.score(result, "red", 0, ["blue"]),
  ]).toEqual([[10], [12]]);
  expect(fitness.measures).toEqual(["spacing", "health"]);
});
