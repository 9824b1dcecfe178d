import type { Measure } from "./measure.ts";

export const eaten: Measure = {
  name: "eaten",
  about: "Food taken per starting boid.",
  taken: "end",
  relevant: ({ food }, { config }) => food.patches > 0 && config.eats,
  of: (flock) => flock.tally.eaten / flock.config.size,
};
