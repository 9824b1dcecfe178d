import type { Measure } from "./measure.ts";

export const catches: Measure = {
  name: "catches",
  about: "Boids that it caught as a hunter.",
  taken: "end",
  relevant: (_scenario, { config }) => config.hunts !== null,
  of: ({ tally }) => tally.catches,
};
