// What a search does when it has made no progress for `ga.patience` generations. It first plays more matches for each
// genome, which lowers the noise. If that does not help, it restarts with a larger population. With `ga.escalate`
// off, it restarts at once.

import type { SearchConfig } from "./experiment.ts";
import { ranking } from "./strategies/strategy.ts";

/** The matches are doubled this many times before the search restarts. */
const DOUBLINGS = 2;
/** Restarts double the population this many times, and then keep its size. */
const GROWTHS = 4;

export interface Escalation {
  /** How many times the search has escalated. */
  level: number;
  /** The generation in which it last stagnated, or last raised its `record`. */
  since: number;
  /** The highest median fitness of a generation since the last restart. It is kept only with `ga.escalate` off. */
  record?: number;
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
 * Decides whether the generation after this one, whose genomes are `members`, escalates or restarts. `progressed` is
 * the last generation that made progress.
 */
export function escalate(
  config: SearchConfig,
  effort: Escalation,
  generation: number,
  progressed: number,
  members: readonly { fitness: number }[],
): { effort: Escalation; restart: boolean } {
  // A restarted search may need far longer than its patience to catch up with the champion, so its own gains count too.
  if (!config.escalate && effort.since > 0) {
    const median = members[ranking(members)[members.length >> 1]].fitness;
    if (median > (effort.record ?? -Infinity))
      return { effort: { ...effort, since: generation, record: median }, restart: false };
  }
  const stagnant =
    config.patience !== null && generation - Math.max(progressed, effort.since) >= config.patience;
  if (!stagnant) return { effort, restart: false };
  if (!config.escalate) return { effort: { level: 0, since: generation }, restart: true };
  const level = effort.level + 1;
  return { effort: { level, since: generation }, restart: level % (DOUBLINGS + 1) === 0 };
}
