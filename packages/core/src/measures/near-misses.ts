import { hasObstacles } from "../space/terrain.ts";
import { type Measure, SHARE } from "./measure.ts";

export const nearMisses: Measure = {
  name: "nearMisses",
  about: "Share of the boids that are within collision distance of an obstacle.",
  taken: "average",
  bounds: SHARE,
  relevant: hasObstacles,
  of(flock, { terrain: { obstacles } }) {
    const { count, config } = flock;
    const { collisionDistance: reach } = config.health;
    let close = 0;
    for (let i = 0; i < count; i++) {
      if (obstacles.clearance(flock.placeOf(i), reach) < reach) close++;
    }
    return close / count;
  },
};
