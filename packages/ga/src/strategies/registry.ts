import { cmaEs } from "./cma-es.ts";
import { genetic } from "./genetic.ts";
import { mapElites } from "./map-elites.ts";
import { randomSearch } from "./random-search.ts";
import type { Strategy } from "./strategy.ts";

export const strategies: Record<string, Strategy> = {
  ga: genetic,
  "cma-es": cmaEs,
  random: randomSearch,
  "map-elites": mapElites,
};
