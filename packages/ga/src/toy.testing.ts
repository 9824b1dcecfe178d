// A toy problem for tests. It replaces matches with a noisy function of the genes, whose optimum is known.

import { chromosomeOf, normal, stream } from "@flockwork/core";
import { scenario } from "@flockwork/core/testing";
import { evolve, firstCheckpoint } from "./evolution.ts";
import { Referee } from "./referee.ts";

export const { genes } = chromosomeOf(scenario(), "blue");

export function experiment(ga = {}, more = {}) {
  return {
    ...scenario({ flocks: { blue: { evolve: true } } }),
    name: "toy",
    seed: 1,
    rival: null,
    fitness: { flock: 1, rival: -1 },
    score: null,
    validation: { share: 0.12 },
    test: { matches: 200, cell: 32 },
    atlas: ga.strategy === "map-elites" ? { spacing: [-1, 1, 4] } : {},
    stop: { margin: null, stagnation: null },
    ga: {
      strategy: "ga",
      from: [],
      population: 32,
      generations: 40,
      matches: 4,
      arena: "separate",
      sharing: 5,
      init: "random",
      selection: "sus",
      weights: "above-worst",
      crossover: "single-point",
      crossoverRate: 0.9,
      mutation: { mode: "each-gene", rate: 0.15, sigma: 0.5 },
      elites: 1,
      replays: 0.5,
      racing: false,
      patience: null,
      escalate: true,
      ...ga,
    },
    ...more,
  };
}

/** Highest, at 0, where every allele is three times its hand-tuned value. */
export function quality(genome) {
  return -genome.reduce(
    (sum, allele, i) => sum + Math.log(allele / genes[i].handTuned / 3) ** 2,
    0,
  );
}

/** A flock's health is its genome's quality plus noise. `log` collects the fixtures. */
export function toyEvaluator(worth = quality, noise = 1, log = []) {
  const play = (fixture) => {
    log.push(fixture);
    const random = stream(fixture.seed, JSON.stringify(fixture));
    const [blue, red] = ["blue", "red"].map((flock) =>
      (fixture.genomes?.[flock]?.map(worth) ?? [0]).map((value) => value + noise * normal(random)),
    );
    // A measure for an atlas. It is fixed by the genome, but does not follow any one gene.
    const spacing = Math.sin(1e3 * (fixture.genomes?.blue?.[0] ?? []).reduce((a, b) => a + b, 0));
    const flocks = { blue: { health: blue[0], spacing }, red: { health: red[0] } };
    const health = { blue: blue[0], red: red[0] };
    return {
      seed: fixture.seed,
      hash: String(fixture.seed),
      flocks,
      health,
      strains: { blue, red },
    };
  };
  return { play: async ({ fixtures }) => fixtures.map(play) };
}

export async function evolved(setup, evaluator = toyEvaluator(), from = firstCheckpoint(setup)) {
  const generations = [];
  for await (const one of evolve(
    new Referee(setup, evaluator),
    from,
    (next) => next < setup.ga.generations,
  )) {
    generations.push(one);
  }
  return generations;
}

export const championOf = (generations) =>
  generations.at(-1).checkpoint.sides[0].title.holder.genome;
