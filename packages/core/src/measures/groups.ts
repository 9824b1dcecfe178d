import { HAS_FLOCKMATES, type Measure } from "./measure.ts";

export const groups: Measure = {
  name: "groups",
  about: "Separate groups, where boids within the link distance of each other are connected.",
  taken: "average",
  bounds: ({ size }) => [1, size],
  relevant: HAS_FLOCKMATES,
  of: (_flock, _world, statistics) => statistics.groups().length,
};
