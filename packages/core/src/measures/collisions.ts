import { HAS_FLOCKMATES, type Measure, SHARE } from "./measure.ts";

export const collisions: Measure = {
  name: "collisions",
  about: "Share of a boid's time spent within collision distance of a flockmate.",
  taken: "end",
  bounds: SHARE,
  relevant: HAS_FLOCKMATES,
  of: (flock, world) =>
    world.partsOf(flock).healthDrain.get("collisions") /
    Math.max(1, flock.tally.boidSteps - flock.tally.settling),
};
