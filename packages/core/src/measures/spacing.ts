import { HAS_FLOCKMATES, type Measure, total } from "./measure.ts";

export const spacing: Measure = {
  name: "spacing",
  about: "Mean distance to the nearest flockmate. A boid with none in range counts its sight.",
  taken: "average",
  bounds: ({ sight }) => [0, sight],
  relevant: HAS_FLOCKMATES,
  of: (flock, world) => total(world.measured(flock).gaps, 0, flock.count) / flock.count,
};
