import type { Preset } from "./preset.ts";

/** The contest, scored by the margin alone, with two cues on blue's forces. */
export const cuedContest = {
  define: {
    cues: { vigour: "health / 25 - 3", approach: "dot(velocity, unit(food.nearest)) / 4" },
  },
  flocks: { blue: { cues: ["vigour", "approach"] } },
  fitness: { flock: 1, rival: -1 },
};

export const adaptive: Preset = {
  name: "adaptive",
  about: "The contest, for boids whose forces change with their health and their course to food.",
  data: {
    ...cuedContest,
    ga: { strategy: "cma-es", population: 65, matches: 1, generations: 135 },
  },
};
