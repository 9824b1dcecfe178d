import { HAS_FLOCKMATES, type Measure, SHARE } from "./measure.ts";

export const stragglers: Measure = {
  name: "stragglers",
  about: "Share of the boids that are outside the largest group.",
  taken: "average",
  bounds: SHARE,
  relevant: HAS_FLOCKMATES,
  of: ({ count }, _world, statistics) =>
    1 - statistics.groups().reduce((a, b) => Math.max(a, b)) / count,
};
