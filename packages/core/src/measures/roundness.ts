import { eigenvaluesOf } from "../math/eigenvalues.ts";
import { HAS_FLOCKMATES, type Measure, SHARE } from "./measure.ts";

/** The lengths of the axes are the square roots of the eigenvalues of the positions' covariance matrix. */
export const roundness: Measure = {
  name: "roundness",
  about:
    "The flock's shortest axis over its longest: 1 for a disc or a ring in the plane and for a ball in space, and 0 for a line.",
  taken: "average",
  bounds: SHARE,
  relevant: HAS_FLOCKMATES,
  of({ count }, { terrain: { space } }, statistics) {
    const offsets = statistics.offsets().slice(0, space.dimensions);
    const covariance = offsets.map((a) =>
      offsets.map((b) => {
        let sum = 0;
        for (let i = 0; i < count; i++) sum += a[i] * b[i];
        return sum;
      }),
    );
    const values = eigenvaluesOf(covariance);
    return Math.sqrt(Math.max(0, Math.min(...values)) / Math.max(...values));
  },
};
