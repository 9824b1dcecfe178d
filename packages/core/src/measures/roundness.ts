import { length } from "../math/portable-math.ts";
import { IN_COMPANY, type Measure, SHARE } from "./measure.ts";

/** The axes are the roots of the eigenvalues of the positions' covariance. */
export const roundness: Measure = {
  name: "roundness",
  about: "The flock's shortest axis over its longest: 1 for a disc or a ring, and 0 for a line.",
  taken: "average",
  bounds: SHARE,
  relevant: IN_COMPANY,
  of({ count }, _world, survey) {
    const { x, y } = survey.offsets();
    let [xx, yy, xy] = [0, 0, 0];
    for (let i = 0; i < count; i++) {
      xx += x[i] * x[i];
      yy += y[i] * y[i];
      xy += x[i] * y[i];
    }
    const unevenness = length(xx - yy, 2 * xy);
    return Math.sqrt(Math.max(0, xx + yy - unevenness) / (xx + yy + unevenness));
  },
};
