import { stepsOf } from "../scenario/scenario.ts";
import { hasGoal } from "../space/terrain.ts";
import type { Measure } from "./measure.ts";

export const journeyTime: Measure = {
  name: "journeyTime",
  about: "Seconds to reach the goal. A boid that never does counts the full duration.",
  taken: "end",
  bounds: (_flock, { world }) => [0, Math.max(world.duration, stepsOf(world) * world.dt)],
  relevant: hasGoal,
  of({ tally, config }, world) {
    const { dt, duration } = world.scenario.world;
    return (tally.arrivalSteps * dt + (config.size - tally.arrivals) * duration) / config.size;
  },
};
