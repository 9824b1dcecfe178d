import type { Measure } from "./measure.ts";

export const attacks: Measure = {
  name: "attacks",
  about: "The flock's attempts to catch a boid, whether or not they succeeded.",
  taken: "end",
  relevant: (_scenario, { config: { hunts } }) => hunts !== null && hunts.chance !== "1",
  of: ({ tally }) => tally.attacks,
};
