// The sphere benchmark of Fontaine et al. 2020, set up as in pyribs's examples/sphere.py. It has no noise,
// and runs on the strategy and the archive that evolve flocks.

import { allQuirks, type Genome, type Locus, stream, sum } from "@flockwork/core";
import {
  axesOf,
  elitesOf,
  emptyArchive,
  strategies,
  toReplay,
  updatedArchive,
} from "@flockwork/ga";
import { variant } from "./study.ts";

const [DIMENSIONS, BOUND, BATCH, ITERATIONS, SIDE] = [100, 5.12, 540, 10_000, 100];
const OPTIMUM = 0.4 * BOUND;
const WORST = DIMENSIONS * (BOUND + OPTIMUM) ** 2;
const REACH = (DIMENSIONS / 2) * BOUND;

const axes = axesOf({
  atlas: { first: [-REACH, REACH, SIDE], second: [-REACH, REACH, SIDE] },
  quirks: allQuirks(false),
});
const gene: Locus = {
  name: "x",
  about: "",
  handTuned: 0,
  frozen: false,
  linear: true,
  min: -1e6,
  max: 1e6,
  middle: 0,
  stride: 1,
};

function scored(genome: Genome): { fitness: number; place: number[] } {
  const folded = genome.map((x) => (Math.abs(x) > BOUND ? BOUND / x : x));
  return {
    fitness: 100 * (1 - sum(genome.map((x) => (x - OPTIMUM) ** 2)) / WORST),
    place: [sum(folded.slice(0, DIMENSIONS / 2)), sum(folded.slice(DIMENSIONS / 2))],
  };
}

export function searchSphere(seed: number): { score: number; coverage: number } {
  const strategy = strategies["map-elites"];
  const { ga } = variant(
    "atlas",
    `ga.population=${BATCH}`,
    "ga.mutation.sigma=0.5",
    "ga.replays=0",
  );
  const genes = Array.from({ length: DIMENSIONS }, () => gene);
  const setting = { genes, config: ga, from: [genes.map(() => 0)] };
  let archive = emptyArchive(axes);
  for (let generation = 0; generation < ITERATIONS; generation++) {
    const atlas = {
      elites: archive.cells.flatMap(([elite]) => (elite ? [elite.genome] : [])),
      replays: (count: number) => toReplay(axes, archive, count),
    };
    const random = stream(seed, "sphere", generation);
    const played = strategy
      .ask({ first: generation === 0 }, { ...setting, atlas }, random)
      .map(({ genome }) => ({ genome, generation, matches: 1, ...scored(genome) }));
    archive = updatedArchive(axes, archive, played);
  }
  const elites = elitesOf(archive);
  return { score: sum(elites.map(({ fitness }) => fitness)), coverage: elites.length / SIDE ** 2 };
}
