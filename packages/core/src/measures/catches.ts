import type { Measure } from "./measure.ts";

export const catches: Measure = {
  name: "catches",
  about: "Boids that this flock caught by hunting.",
  taken: "end",
  relevant: (_scenario, { config }) => config.hunts !== null,
  of: ({ tally }) => tally.catches,
};
