import { hasObstacles } from "../space/terrain.ts";
import type { Measure } from "./measure.ts";

export const clearance: Measure = {
  name: "clearance",
  about: "Mean distance to the nearest obstacle, counting at most a boid's sight.",
  taken: "average",
  bounds: ({ sight }) => [0, sight],
  relevant: hasObstacles,
  of(flock, { terrain: { obstacles } }) {
    const { count, config } = flock;
    if (obstacles.all.length === 0) return config.sight;
    let sum = 0;
    for (let i = 0; i < count; i++) sum += obstacles.clearance(flock.placeOf(i), config.sight);
    return sum / count;
  },
};
