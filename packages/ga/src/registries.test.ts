// A value worked out by hand for everything in ga's registries. An entry that has none fails here.

import { scaleOver } from "@flockwork/core";
import { expect, test } from "vitest";
import { crossovers } from "./crossover/registry.ts";
import { selections } from "./selection/registry.ts";
import { STRATEGY_NAMES } from "./strategies/names.ts";
import { strategies } from "./strategies/registry.ts";
import { experiment } from "./toy.testing.ts";

/** Gives some draws in turn, and then starts again. */
function draws(...values) {
  let next = 0;
  return () => values[next++ % values.length];
}

const gene = { ...scaleOver([0, 10]), handTuned: 5, frozen: false };

/** The draws, and the two picks from the weights 1, 2, 3 and 4, whose slices end at 0.1, 0.3, 0.6 and 1. */
const SELECTIONS = {
  roulette: [draws(0.05, 0.5), [0, 2]],
  // The pointers are at 0.25 and 0.75, and the second draw leaves their order.
  sus: [draws(0.5, 0.9), [1, 3]],
  tournament: [draws(0, 0.3, 0.1, 0.6, 0.8, 0.3), [1, 3]],
};

test.each(Object.keys(selections))("the selection %s", (name) => {
  const [random, picks] = SELECTIONS[name];
  expect(selections[name]([1, 2, 3, 4], 2, random)).toEqual(picks);
});

/** The draws, and the two children of [1, 2, 3] and [5, 6, 7]. */
const CROSSOVERS = {
  "single-point": [draws(0.7), "1,2,7 5,6,3"],
  uniform: [draws(0.2, 0.7), "5,2,7 1,6,3"],
  // The shares of the way from one parent to the other are −0.25, 0.5 and 1.
  blend: [draws(0.125, 0.5, 0.75), "0,4,7 6,4,3"],
};

test.each(Object.keys(crossovers))("the crossover %s", (name) => {
  const [random, children] = CROSSOVERS[name];
  expect(crossovers[name]([1, 2, 3], [5, 6, 7], random, [gene, gene, gene]).join(" ")).toBe(
    children,
  );
});

// Of four samples, CMA-ES weighs the best two by ln(2.5) and ln(1.25).
const cmaMean = (8 * Math.log(2.5) + 6 * Math.log(1.25)) / Math.log(2.5 * 1.25);
// The polar method turns the draws 0.75 and 0.5 into u = 0.5 and v = 0, and so into this.
const normal = 0.5 * Math.sqrt((-2 * Math.log(0.25)) / 0.25);

/** The draws, and the first alleles that follow a generation of 5, 2, 4, 6 and 8, where more is better. */
const STRATEGIES = {
  // The elite, and then copies of the winners of two tournaments.
  ga: [draws(0, 0.3, 0.5, 0.3, 0.7, 0.5, 0.95), [8, 5]],
  "cma-es": [draws(0.75, 0.5), [cmaMean]],
  random: [draws(0.1, 0.75), [1, 7.5]],
  // The replay, and then the second elite, moved towards the first by 0.2 of a normal deviate.
  "map-elites": [draws(0.75, 0.25, 0.75, 0.5, 0.75, 0.5), [3, 8 - 0.2 * normal * 5]],
};

test.each(Object.keys(strategies))("the strategy %s", (name) => {
  const [random, alleles] = STRATEGIES[name];
  const mutation = { mode: "each-gene", rate: 0, sigma: 0 };
  const config = { population: 5, selection: "tournament", crossoverRate: 0, mutation };
  const atlas = { elites: [[3], [8]], replays: () => [[3]] };
  const context = { genes: [gene], config: experiment(config).ga, atlas };
  const { init, ask, tell } = strategies[name];
  const scored = [5, 2, 4, 6, 8].map((allele) => ({ genome: [allele], fitness: allele }));
  const next = ask(tell(init(context), scored, context), context, random);
  expect(next.slice(0, alleles.length).map(({ genome }) => genome[0])).toEqual(
    alleles.map((allele) => expect.closeTo(allele, 4)),
  );
});

test("an experiment may name every strategy", () => {
  expect(STRATEGY_NAMES).toEqual(Object.keys(strategies));
});
