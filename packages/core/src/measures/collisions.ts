import { IN_COMPANY, type Measure, SHARE } from "./measure.ts";

export const collisions: Measure = {
  name: "collisions",
  about: "Share of a boid's time spent within collision distance of a flockmate.",
  taken: "end",
  bounds: SHARE,
  relevant: IN_COMPANY,
  of: (flock, world) =>
    world.flightOf(flock).tiring.get("collisions") /
    Math.max(1, flock.tally.boidSteps - flock.tally.settling),
};
