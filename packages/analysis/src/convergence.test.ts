import { chromosomeOf, mean } from "@flockwork/core";
import { neutralControlsOf, strategies } from "@flockwork/ga";
import { evolved, experiment, toyEvaluator } from "@flockwork/ga/testing";
import { describe, expect, test } from "vitest";
import { convergenceAcross } from "./convergence.ts";
import { genesAndTraitsOf } from "./gene-or-trait.ts";
import { meanInterval } from "./intervals.ts";

const genesAndTraits = genesAndTraitsOf(chromosomeOf(experiment(), "blue"));
const FITNESSES = { flat: toyEvaluator(() => 0, 0), noise: toyEvaluator(() => 0, 1) };

async function ending(ga, evaluator, seed) {
  const setup = experiment(
    { population: 6, generations: 5, matches: 1, ...ga },
    { seed, validation: { share: 2 } },
  );
  const generations = await evolved(setup, evaluator);
  const { genome, generation } = generations.at(-1).checkpoint.sides[0].title.holder;
  return {
    champion: genome,
    twins: neutralControlsOf(setup, generation, (at) => generations[at].cohorts[0]),
  };
}

/** The endings of so many sweeps of four runs each. */
function sweeps(length, ga, evaluator) {
  const sweep = (i) =>
    Promise.all([0, 1, 2, 3].map((repeat) => ending(ga, evaluator, 4 * i + repeat)));
  return Promise.all(Array.from({ length }, (_, i) => sweep(i)));
}

const share = (verdict) => (endings) =>
  mean(genesAndTraits.map((one) => Number(convergenceAcross(one, endings).verdict === verdict)));

describe.each(Object.keys(strategies))("without selection, %s", (strategy) => {
  test.each([
    ["flat", { init: "random" }],
    ["flat", { init: "heuristic" }],
    ["noise", { init: "random" }],
    ["noise", { init: "heuristic" }],
  ])("is seldom called converged or shifted: a %s fitness, %j", async (fitness, ga) => {
    const all = await sweeps(12, { strategy, ...ga }, FITNESSES[fitness]);
    // The genes and traits of one sweep are not independent, so the sweep is the unit. There are 24 such checks.
    for (const verdict of ["converged", "shifted"])
      expect(meanInterval(all.map(share(verdict)), 24).low).toBeLessThanOrEqual(0.05);
    expect(mean(all.map(share("converged")))).toBeLessThan(0.15);
  });
});

test("controls that ignore the hand-tuned start would make everything look converged", async () => {
  const [planted] = await sweeps(1, { init: "heuristic" }, FITNESSES.flat);
  const [scattered] = await sweeps(1, {}, FITNESSES.flat);
  expect(share("converged")(planted)).toBe(0);
  expect(share("converged")(planted.map((run, i) => ({ ...run, twins: scattered[i].twins })))).toBe(
    1,
  );
});

test("neutral controls start again where the search restarted", async () => {
  const setup = experiment({ strategy: "cma-es", population: 6, generations: 6, patience: 1 });
  const generations = await evolved(setup, FITNESSES.flat);
  const restart = generations.find(({ cohorts }) => cohorts[0].members.length === 12);
  const twins = neutralControlsOf(setup, restart.generation, (at) => generations[at].cohorts[0]);
  expect(new Set(twins.map(String))).toEqual(
    new Set([String(restart.cohorts[0].members[0].genome)]),
  );
});

test.each(["ga", "cma-es"])(
  "under %s a trait that is selected converges, from either start",
  async (strategy) => {
    const trait = genesAndTraits.find(({ name }) => name === "food.farPull");
    const evaluator = toyEvaluator(
      (genome) => -Math.abs(Math.log(trait.of(genome) / trait.handTuned / 3)),
      0.01,
    );
    for (const init of ["random", "heuristic"]) {
      const [endings] = await sweeps(
        1,
        { strategy, init, population: 16, generations: 20 },
        evaluator,
      );
      const { verdict, factor } = convergenceAcross(trait, endings);
      expect([verdict, factor.mean]).toEqual(["converged", expect.closeTo(3, 0)]);
      expect(convergenceAcross(trait, endings.slice(0, 2)).verdict).toBe("too early");
    }
  },
);
