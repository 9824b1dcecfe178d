import { type Measure, total } from "./measure.ts";

export const health: Measure = {
  name: "health",
  about: "Final health per starting boid.",
  taken: "end",
  relevant: ({ flocks }) => flocks.blue.health.drain > 0,
  of: (flock) => total(flock.health, 0, flock.count) / flock.config.size,
};
