import type { Measure } from "./measure.ts";

export const eaten: Measure = {
  name: "eaten",
  about: "Food taken per starting boid.",
  taken: "end",
  relevant: ({ food }) => food.patches > 0,
  of: (flock) => flock.tally.eaten / flock.config.size,
};
