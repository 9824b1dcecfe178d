import type { Measure } from "./measure.ts";

export const caught: Measure = {
  name: "caught",
  about: "The flock's boids that hunters caught.",
  taken: "end",
  bounds: ({ size }) => [0, size],
  relevant: (_scenario, { predators }) => predators.length > 0,
  of: (flock) => flock.tally.caught,
};
