import { figure, percent } from "@flockwork/analysis";
import { chromosomeOf, genomeFrom, playMatch, World } from "@flockwork/core";
import { assignment, loadExperiment } from "@flockwork/lab";
import reynolds from "../../examples/evoflock-reynolds.json" with { type: "json" };
import { contestMatches } from "./engine.ts";
import { type Contender, median, millions, race, ratio, report } from "./timing.ts";

const FRAME_MS = 1000 / 60;
const STEPS = 30;

/** Boids with the contest's three flocking forces, spread over a cube so that each has about seven in sight. */
function spreadOut(boids: number): Contender {
  const side = Math.cbrt(1000 * boids);
  const box = `width: ${side}, height: ${side}, depth: ${side}`;
  const sets = [
    `world={${box}, edges: wrap, duration: 1000}`,
    "food.patches=0",
    "flocks.red.size=0",
    `flocks.blue={size: ${boids}, forces: [cohesion, alignment, separation], health: {drain: 0, collisionDrain: 0}}`,
    `flocks.blue.start={x: ${side / 2}, y: ${side / 2}, ${box}}`,
  ];
  const world = new World(
    loadExperiment("contest", { overrides: sets.map((set) => assignment(set)) }),
    { seed: 1 },
  );
  return () => {
    for (let step = 0; step < STEPS; step++) world.advance();
    return STEPS * boids;
  };
}

export async function space(): Promise<void> {
  const evoflock = loadExperiment("evoflock");
  const genomes = { blue: [genomeFrom(chromosomeOf(evoflock, "blue"), reynolds.genes)] };
  const speeds = await race(
    {
      contest: contestMatches(),
      evoflock: (seed) => playMatch(evoflock, { seed, genomes }, { measures: [] }).boidSteps,
      many: spreadOut(10_000),
      most: spreadOut(100_000),
    },
    9,
  );
  report("evoflock, with Reynolds's champion", millions(speeds.evoflock));
  report(
    "its cost a boid-step ÷ the contest's",
    ratio(speeds.contest, speeds.evoflock),
    "at most 6",
  );
  const stepMs = (1000 * 10_000) / median(speeds.many);
  report(
    "a step of 10,000 spread-out boids",
    `${figure(stepMs)} ms, or ${percent(stepMs / FRAME_MS)} of a frame`,
    "under 25 %",
  );
  report("cost a boid-step, 100,000 ÷ 10,000", ratio(speeds.many, speeds.most));
}
