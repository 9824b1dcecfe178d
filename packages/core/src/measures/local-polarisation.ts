import { length } from "../math/portable-math.ts";
import { HAS_FLOCKMATES, type Measure, SHARE } from "./measure.ts";

export const localPolarisation: Measure = {
  name: "localPolarisation",
  about: "Polarisation of a boid and its flockmates in sight, over the boids that have any.",
  taken: "average",
  bounds: SHARE,
  relevant: HAS_FLOCKMATES,
  of(flock, _world, statistics) {
    const { vx, vy, vz } = statistics.headings();
    const {
      seen: count,
      headings: [sumVx, sumVy, sumVz],
    } = statistics.neighbours();
    let sum = 0;
    let accompanied = 0;
    for (let i = 0; i < flock.count; i++) {
      if (count[i] === 0) continue;
      sum += length(sumVx[i] + vx[i], sumVy[i] + vy[i], sumVz[i] + vz[i]) / (count[i] + 1);
      accompanied++;
    }
    return sum / accompanied;
  },
};
