// When several flocks evolve, each keeps a hall of fame of past genomes for the others to play against. Playing old
// opponents as well as new ones keeps a co-evolution from going round in circles.

import { below, type Genome, type Random } from "@flockwork/core";

const SIZE = 32;

/**
 * Adds a generation's best genome. A hall has the newest first, and then a uniform random sample of the earlier ones.
 */
export function updatedHall(
  hall: readonly Genome[],
  best: Genome,
  generation: number,
  random: Random,
): Genome[] {
  const [latest, ...past] = hall;
  // This is reservoir sampling. `latest` is the best of the generation before, so `generation` genomes have been
  // offered.
  const place = past.length < SIZE ? past.length : below(random, generation);
  if (latest && place < SIZE) past[place] = latest;
  return [best, ...past];
}

/** Picks the newest genome on even turns, and a random one from the whole hall on odd turns. */
export function opponentFrom(hall: readonly Genome[], turn: number, random: Random): Genome {
  return hall[turn % 2 === 0 ? 0 : below(random, hall.length)];
}
