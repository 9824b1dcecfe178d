import { contest } from "./contest.ts";
import type { Preset } from "./preset.ts";

export const overnight: Preset = {
  name: "overnight",
  about: "The contest with the strongest search: CMA-ES, and more effort whenever it stagnates.",
  data: {
    ...contest.data,
    ga: {
      strategy: "cma-es",
      population: 25,
      matches: 1,
      racing: true,
      patience: 40,
      generations: 150,
    },
  },
};
