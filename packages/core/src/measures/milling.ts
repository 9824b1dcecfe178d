import { length } from "../math/portable-math.ts";
import { type Measure, SHARE } from "./measure.ts";

/** The flock's angular momentum, with every distance and speed taken as 1. */
export const milling: Measure = {
  name: "milling",
  about: "How far the flock circles its centre: 1 when all go round it one way.",
  taken: "average",
  bounds: SHARE,
  of({ count }, _world, survey) {
    const { vx, vy } = survey.headings();
    const { x, y } = survey.offsets();
    let turning = 0;
    for (let i = 0; i < count; i++)
      turning += (x[i] * vy[i] - y[i] * vx[i]) / (length(x[i], y[i]) || 1);
    return Math.abs(turning) / count;
  },
};
