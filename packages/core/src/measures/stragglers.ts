import { IN_COMPANY, type Measure, SHARE } from "./measure.ts";

export const stragglers: Measure = {
  name: "stragglers",
  about: "Share of the boids that are outside the largest group.",
  taken: "average",
  bounds: SHARE,
  relevant: IN_COMPANY,
  of: ({ count }, _world, survey) => 1 - survey.groups().reduce((a, b) => Math.max(a, b)) / count,
};
