import { stepsOf } from "../scenario/scenario.ts";
import type { Measure } from "./measure.ts";

export const survivalTime: Measure = {
  name: "survivalTime",
  about: "Seconds that a boid lived, until its death or the end of the match.",
  taken: "end",
  bounds: (_flock, { world }) => [0, stepsOf(world) * world.dt],
  relevant: (_scenario, { predators }) => predators.length > 0,
  of: ({ tally, config }, world) => (tally.boidSteps * world.scenario.world.dt) / config.size,
};
