import { IN_COMPANY, type Measure, SHARE } from "./measure.ts";

/** The flock's angular momentum, with every distance and speed taken as 1. */
export const milling: Measure = {
  name: "milling",
  about: "How far the flock circles its centre: 1 when all go round it one way.",
  taken: "average",
  bounds: SHARE,
  relevant: IN_COMPANY,
  of: ({ count }, _world, survey) => survey.turning().net / count,
};
