import type { Measure } from "./measure.ts";

export const survivors: Measure = {
  name: "survivors",
  about: "Boids alive at the end.",
  taken: "end",
  bounds: ({ size }) => [0, size],
  of: (flock) => flock.count,
};
