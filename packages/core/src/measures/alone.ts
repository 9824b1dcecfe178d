import type { Measure } from "./measure.ts";

export const alone: Measure = {
  name: "alone",
  about: "Share of the boids that have no flockmate within sight's range, in any direction.",
  taken: "average",
  of({ neighbours: { gap }, sight, count }) {
    let lonely = 0;
    for (let i = 0; i < count; i++) if (gap[i] >= sight[i]) lonely++;
    return lonely / count;
  },
};
