import { length } from "../math/portable-math.ts";
import { HAS_FLOCKMATES, type Measure, SHARE, total } from "./measure.ts";

export const polarisation: Measure = {
  name: "polarisation",
  about:
    "How well the boids line up: 1 when all fly one way, and near 0 when they do not. It is the length of their mean heading.",
  taken: "average",
  bounds: SHARE,
  relevant: HAS_FLOCKMATES,
  of(_flock, _world, statistics) {
    const { vx, vy, vz, count } = statistics.headings();
    return length(total(vx, 0, count), total(vy, 0, count), total(vz, 0, count)) / count;
  },
};
