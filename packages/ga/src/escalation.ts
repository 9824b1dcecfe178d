// What a search does when it has made no progress for `ga.patience` generations. It first plays more matches for each
// genome, which lowers the noise. If that does not help, it restarts with a larger population.

import type { SearchConfig } from "./experiment.ts";

/** The matches are doubled this many times before the search restarts. */
const DOUBLINGS = 2;
/** Restarts double the population this many times, and then keep its size. */
const GROWTHS = 4;

/** `level` counts the times that a search has escalated, and `since` is the generation in which it last stagnated. */
export interface Escalation {
  level: number;
  since: number;
}

/** The search's settings, with the matches and the population that it has escalated to. */
export function configAt(config: SearchConfig, { level }: Escalation): SearchConfig {
  const restarts = Math.floor(level / (DOUBLINGS + 1));
  return {
    ...config,
    matches: config.matches << (level % (DOUBLINGS + 1)),
    population: config.population << Math.min(restarts, GROWTHS),
  };
}

/**
 * Decides whether the next generation escalates or restarts. `progressed` is the last generation that made progress.
 */
export function escalate(
  config: SearchConfig,
  effort: Escalation,
  generation: number,
  progressed: number,
): { effort: Escalation; restart: boolean } {
  const stagnant =
    config.patience !== null && generation - Math.max(progressed, effort.since) >= config.patience;
  if (!stagnant) return { effort, restart: false };
  if (!config.escalate) return { effort: { ...effort, since: generation }, restart: true };
  const level = effort.level + 1;
  return { effort: { level, since: generation }, restart: level % (DOUBLINGS + 1) === 0 };
}
