import { length } from "../math/portable-math.ts";
import { HAS_FLOCKMATES, type Measure, SHARE, total } from "./measure.ts";

export const polarisation: Measure = {
  name: "polarisation",
  about: "Length of the flock's mean unit heading: 1 when all fly one way.",
  taken: "average",
  bounds: SHARE,
  relevant: HAS_FLOCKMATES,
  of(_flock, _world, statistics) {
    const { vx, vy, vz, count } = statistics.headings();
    return length(total(vx, 0, count), total(vy, 0, count), total(vz, 0, count)) / count;
  },
};
