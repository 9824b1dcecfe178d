import { hasObstacles } from "../space/terrain.ts";
import type { Measure } from "./measure.ts";

export const bumps: Measure = {
  name: "bumps",
  about: "Share of a boid's steps that ran into an obstacle.",
  taken: "end",
  relevant: hasObstacles,
  of: ({ tally }) => tally.bumps / Math.max(1, tally.boidSteps),
};
