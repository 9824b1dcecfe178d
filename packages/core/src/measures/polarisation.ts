import { length } from "../math/portable-math.ts";
import { IN_COMPANY, type Measure, SHARE, total } from "./measure.ts";

export const polarisation: Measure = {
  name: "polarisation",
  about: "Length of the flock's mean unit heading: 1 when all fly one way.",
  taken: "average",
  bounds: SHARE,
  relevant: IN_COMPANY,
  of(_flock, _world, survey) {
    const { vx, vy, vz, count } = survey.headings();
    return length(total(vx, 0, count), total(vy, 0, count), total(vz, 0, count)) / count;
  },
};
