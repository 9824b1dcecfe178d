import type { Measure } from "./measure.ts";

export const survivors: Measure = {
  name: "survivors",
  about: "Boids alive at the end.",
  taken: "end",
  of: (flock) => flock.count,
};
