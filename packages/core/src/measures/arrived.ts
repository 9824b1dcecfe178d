import { hasGoal } from "../space/terrain.ts";
import { type Measure, SHARE } from "./measure.ts";

export const arrived: Measure = {
  name: "arrived",
  about: "Share of the flock that reached the goal.",
  taken: "end",
  bounds: SHARE,
  relevant: hasGoal,
  of: ({ tally, config }) => tally.arrivals / config.size,
};
