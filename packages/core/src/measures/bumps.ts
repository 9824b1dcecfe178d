import { hasObstacles } from "../space/terrain.ts";
import { type Measure, SHARE } from "./measure.ts";

export const bumps: Measure = {
  name: "bumps",
  about: "Share of a boid's steps that ran into an obstacle or a solid edge.",
  taken: "end",
  bounds: SHARE,
  relevant: hasObstacles,
  of: ({ tally }) => tally.bumps / Math.max(1, tally.boidSteps - tally.settling),
};
