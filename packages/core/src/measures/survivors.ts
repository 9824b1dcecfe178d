import type { Measure } from "./measure.ts";

export const survivors: Measure = {
  name: "survivors",
  about: "Boids alive at the end.",
  taken: "end",
  bounds: ({ size }) => [0, size],
  // In a window of a recording nobody dies.
  relevant: ({ tracks }) => !tracks?.data,
  of: (flock) => flock.count,
};
