import type { Measure } from "./measure.ts";

export const collisions: Measure = {
  name: "collisions",
  about: "Share of a boid's time spent within collision distance of a flockmate.",
  taken: "end",
  of: ({ tally }) => tally.collisions / Math.max(1, tally.boidSteps),
};
