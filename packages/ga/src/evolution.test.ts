import { describe, expect, test } from "vitest";
import { teamsOf } from "./cohort.ts";
import { duel } from "./duel.ts";
import { weightedFitness } from "./fitness.ts";
import { Referee } from "./referee.ts";
import { strategies } from "./strategies/registry.ts";
import { ranking } from "./strategies/strategy.ts";
import { championOf, evolved, experiment, genes, quality, toyEvaluator } from "./toy.testing.ts";

const handTuned = genes.map((gene) => gene.handTuned);

describe.each(Object.keys(strategies))("strategy %s", (strategy) => {
  const setup = experiment({ strategy });

  test("finds a champion better than hand tuning, within bounds and a small validation budget", async () => {
    const generations = await evolved(setup);
    expect(quality(championOf(generations))).toBeGreaterThan(quality(handTuned));
    const genomes = generations.flatMap(({ cohorts }) =>
      cohorts[0].members.map(({ genome }) => genome),
    );
    expect(
      genomes.every((genome) =>
        genome.every((allele, i) => allele >= genes[i].min && allele <= genes[i].max),
      ),
    ).toBe(true);
    expect(generations.at(-1).checkpoint.matches).toBeLessThan(1.15 * 40 * 32 * 4);
  });

  test("goes on from a checkpoint that has been through JSON as if it had never stopped", async () => {
    const whole = await evolved(setup);
    const rest = await evolved(
      setup,
      toyEvaluator(),
      JSON.parse(JSON.stringify(whole[6].checkpoint)),
    );
    expect(rest).toEqual(whole.slice(7));
  });

  test("plants the hand-tuned genome once on a heuristic start", async () => {
    const [{ cohorts }] = await evolved(
      experiment({ strategy, init: "heuristic", generations: 1 }),
    );
    expect(
      cohorts[0].members.filter(({ genome }) => genome.join() === handTuned.join()),
    ).toHaveLength(1);
  });
});

test("the GA gets far closer to the optimum than random search does", async () => {
  const [ga, random] = await Promise.all(
    ["ga", "random"].map((strategy) => evolved(experiment({ strategy }))),
  );
  expect(quality(championOf(ga))).toBeGreaterThan(quality(championOf(random)) / 2);
});

test("elites survive a mutation rate of 1, and play again on fresh seeds", async () => {
  const [first, second] = await evolved(
    experiment({ generations: 2, elites: 2, mutation: { mode: "each-gene", rate: 1, sigma: 1 } }),
  );
  const [before, after] = [first.cohorts[0], second.cohorts[0]];
  for (const [place, slot] of ranking(before.members).slice(0, 2).entries()) {
    expect(after.members[place]).toMatchObject({
      genome: before.members[slot].genome,
      parents: [slot],
    });
    expect(after.members[place].fitness).not.toBe(before.members[slot].fitness);
  }
  expect(after.seeds.filter((seed) => before.seeds.includes(seed))).toEqual([]);
});

test("a NaN ranks last, and stops the run by name before it can be champion", async () => {
  expect(ranking([{ fitness: Number.NaN }, { fitness: -9 }, { fitness: 3 }])).toEqual([2, 1, 0]);
  const evaluator = toyEvaluator((genome) => (genome[0] > 5 ? Number.NaN : 0));
  await expect(evolved(experiment(), evaluator)).rejects.toThrow(
    /fitness is NaN, .* on seed \d+ for the genome .*cohesion\.scale/,
  );
});

test("on pure noise the training scores look good, and the test shows no gain", async () => {
  const evaluator = toyEvaluator(() => 0, 10);
  const generations = await evolved(experiment(), evaluator);
  const best = generations.map(({ cohorts }) =>
    Math.max(...cohorts[0].members.map(({ fitness }) => fitness)),
  );
  expect(Math.min(...best)).toBeGreaterThan(5);
  const { seeds } = await duel(
    new Referee(experiment(), evaluator),
    [championOf(generations), handTuned],
    2000,
  );
  const margin =
    seeds.flatMap(({ results }) => results).reduce((sum, result) => sum + result.margin, 0) / 2000;
  expect(Math.abs(margin)).toBeLessThan((4 * Math.SQRT2 * 10) / Math.sqrt(2000));
});

test("a champion that was only lucky is replaced", async () => {
  const setup = experiment({ strategy: "random" });
  const [{ checkpoint }] = await evolved(experiment({ strategy: "random", generations: 1 }));
  const { title } = checkpoint.sides[0];
  title.holder.genome = genes.map((gene) => gene.min);
  for (const trial of title.trials) trial.fitness = 500;
  expect(quality(championOf(await evolved(setup, toyEvaluator(), checkpoint)))).toBeGreaterThan(
    quality(handTuned),
  );
});

test("training, validation and test never share a seed", async () => {
  const [played, tested] = [[], []];
  const generations = await evolved(experiment(), toyEvaluator(quality, 1, played));
  await duel(
    new Referee(experiment(), toyEvaluator(quality, 1, tested)),
    [handTuned, handTuned],
    200,
  );
  const training = new Set(generations.flatMap(({ cohorts }) => cohorts[0].seeds));
  const validation = played.filter(({ seed }) => !training.has(seed));
  const remainders = (seeds) => [...new Set(seeds.map((seed) => seed % 4))];
  expect(
    [[...training], validation.map(({ seed }) => seed), tested.map(({ seed }) => seed)].map(
      remainders,
    ),
  ).toEqual([[0], [1], [2]]);
});

test("fitness is self + flock − rival, and in a shared arena only self differs", async () => {
  const result = {
    flocks: { blue: { health: 40, spacing: 3 }, red: { health: 10 } },
    health: { blue: 40, red: 10 },
    strains: { blue: [20, 60] },
  };
  expect(
    weightedFitness({ self: 1, flock: 2, rival: -1, spacing: -5, groups: 0 }).score(
      result,
      "blue",
      1,
      ["red"],
    ),
  ).toEqual([60, 80, -10, -15]);
  const setup = experiment(
    { arena: "shared", population: 5, generations: 1 },
    { fitness: { self: 1, flock: 1, rival: -1 } },
  );
  const [{ cohorts }] = await evolved(setup);
  expect(
    [0, 1, 2].map((part) => new Set(cohorts[0].members.map(({ parts }) => parts[part])).size),
  ).toEqual([5, 1, 1]);
  expect(teamsOf(7, setup.ga)).toEqual([
    [0, 1, 2],
    [3, 4, 5, 6],
  ]);
});
