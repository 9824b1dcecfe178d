import { IN_COMPANY, type Measure, SHARE } from "./measure.ts";

/** Unlike `milling`, this detects a double mill, in which boids circle both ways. */
export const circling: Measure = {
  name: "circling",
  about:
    "How far each boid circles the flock's centre, either way: 1 in a mill, and for random headings 0.64 in the plane and 0.79 in space.",
  taken: "average",
  bounds: SHARE,
  relevant: IN_COMPANY,
  of: ({ count }, _world, survey) => survey.turning().either / count,
};
