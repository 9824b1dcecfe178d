import type { SearchConfig } from "./experiment.ts";

/** Stagnation doubles the matches this many times before it restarts the search. */
const DOUBLINGS = 2;
/** Restarts double the population this many times, and then keep its size. */
const GROWTHS = 4;

/** How often a search has stagnated, and the generation at which it last did. */
export interface Effort {
  level: number;
  since: number;
}

/** The search's settings at a level of effort. */
export function configAt(config: SearchConfig, { level }: Effort): SearchConfig {
  const restarts = Math.floor(level / (DOUBLINGS + 1));
  return {
    ...config,
    matches: config.matches << (level % (DOUBLINGS + 1)),
    population: config.population << Math.min(restarts, GROWTHS),
  };
}

/** The effort for the generation after this one, given the last one that made progress. */
export function escalate(
  config: SearchConfig,
  effort: Effort,
  generation: number,
  progressed: number,
): { effort: Effort; restart: boolean } {
  const stagnant =
    config.patience !== null && generation - Math.max(progressed, effort.since) >= config.patience;
  if (!stagnant) return { effort, restart: false };
  if (!config.escalate) return { effort: { ...effort, since: generation }, restart: true };
  const level = effort.level + 1;
  return { effort: { level, since: generation }, restart: level % (DOUBLINGS + 1) === 0 };
}
