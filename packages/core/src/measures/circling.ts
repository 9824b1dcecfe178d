import { HAS_FLOCKMATES, type Measure, SHARE } from "./measure.ts";

/** Unlike `milling`, this detects a double mill, in which boids circle both ways. */
export const circling: Measure = {
  name: "circling",
  about:
    "How much each boid circles the flock's centre, either way: 1 in a mill, and for random headings 0.64 in the plane and 0.79 in space.",
  taken: "average",
  bounds: SHARE,
  relevant: HAS_FLOCKMATES,
  of: ({ count }, _world, statistics) => statistics.turning().either / count,
};
