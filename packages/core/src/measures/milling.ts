import { HAS_FLOCKMATES, type Measure, SHARE } from "./measure.ts";

/** The flock's angular momentum, with every distance and speed taken as 1. */
export const milling: Measure = {
  name: "milling",
  about: "How much the flock circles its centre: 1 when all go round it one way.",
  taken: "average",
  bounds: SHARE,
  relevant: HAS_FLOCKMATES,
  of: ({ count }, _world, statistics) => statistics.turning().net / count,
};
