import { hasObstacles } from "../terrain/terrain.ts";
import type { Measure } from "./measure.ts";

export const nearMisses: Measure = {
  name: "nearMisses",
  about: "Share of the boids that are within collision distance of an obstacle.",
  taken: "average",
  relevant: hasObstacles,
  of({ x, y, count, config }, { terrain: { obstacles } }) {
    let close = 0;
    for (let i = 0; i < count; i++) {
      if (obstacles.clearance(x[i], y[i]) < config.health.collisionDistance) close++;
    }
    return close / count;
  },
};
