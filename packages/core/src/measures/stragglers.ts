import type { Measure } from "./measure.ts";

export const stragglers: Measure = {
  name: "stragglers",
  about: "Share of the boids that are outside the largest group.",
  taken: "average",
  of: ({ count }, _world, survey) => 1 - survey.groups().reduce((a, b) => Math.max(a, b)) / count,
};
