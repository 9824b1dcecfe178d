import { cuedContest } from "./adaptive.ts";
import type { Preset } from "./preset.ts";

const search = { strategy: "map-elites", matches: 1 };

export const atlas: Preset = {
  name: "atlas",
  about: "The contest's best flock of every kind, from a tight school to a scattered swarm.",
  data: {
    fitness: cuedContest.fitness,
    atlas: { polarisation: [0, 1], spacing: [0, 12] },
    ga: { ...search, population: 100, generations: 185, mutation: { sigma: 1 } },
    validation: { share: 0.03 },
  },
};

export const grandAtlas: Preset = {
  name: "grand-atlas",
  about: "An atlas of adaptive flocks, in four times as many cells. It is a night's work.",
  data: {
    ...cuedContest,
    atlas: { polarisation: [0, 1, 24], spacing: [0, 12, 24] },
    ga: { ...search, population: 400, generations: 250 },
    validation: { share: 0.03 },
  },
};
