import { IN_COMPANY, type Measure } from "./measure.ts";

export const groups: Measure = {
  name: "groups",
  about: "Separate groups, where boids within the link distance of each other are connected.",
  taken: "average",
  bounds: ({ size }) => [1, size],
  relevant: IN_COMPANY,
  of: (_flock, _world, survey) => survey.groups().length,
};
