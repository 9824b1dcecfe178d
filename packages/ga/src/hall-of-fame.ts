import { below, type Genome, type Random } from "@flockwork/core";

const SIZE = 32;

/**
 * A hall holds the latest generation's best first, then an even sample of all the earlier ones.
 * Playing the old ones keeps a co-evolution from going round in circles.
 */
export function inducted(
  hall: readonly Genome[],
  best: Genome,
  generation: number,
  random: Random,
): Genome[] {
  const [latest, ...past] = hall;
  // Reservoir sampling: `latest` is the best of generation − 1, so the `generation`th to be offered.
  const place = past.length < SIZE ? past.length : below(random, generation);
  if (latest && place < SIZE) past[place] = latest;
  return [best, ...past];
}

/** The latest on every other turn, and one of the whole hall in between. */
export function opponentFrom(hall: readonly Genome[], turn: number, random: Random): Genome {
  return hall[turn % 2 === 0 ? 0 : below(random, hall.length)];
}
