import type { Measure } from "./measure.ts";

export const caught: Measure = {
  name: "caught",
  about: "Boids that predators caught.",
  taken: "end",
  bounds: ({ size }) => [0, size],
  relevant: ({ predators }) => predators.count > 0,
  of: (flock) => flock.tally.caught,
};
