// Scatters circles, or balls, anew for each seed.

import { between, stream } from "../math/random.ts";
import type { Circle, Scenario } from "../scenario/scenario.ts";
import type { Space } from "./space.ts";

/** The default for the smallest radius, as a share of the largest. */
const SMALLEST = 0.4;
/** Positions to try for one circle, before the one with the most room so far is accepted. */
const ATTEMPTS = 3000;
/** Once this many circles have found no room, the rest get only a few attempts. */
const HOPELESS = 8;

/**
 * `fit` says whether every circle keeps `obstacles.gap` from the edge, from the `fixed` circles and from the others.
 */
export function scatteredIn(
  space: Space,
  { count, radius: largest, smallest, gap }: Scenario["obstacles"],
  fixed: Circle[],
  seed: number,
): { circles: Circle[]; fit: boolean } {
  const drawn = Array.from({ length: count }, (_, index) => {
    const random = stream(seed, "obstacle", index);
    const centre = space.at(random);
    const radius =
      smallest === null
        ? largest * between(random, SMALLEST, 1)
        : between(random, smallest, largest);
    return { random, circle: { ...centre, radius } };
  });
  const placed = [...fixed];
  /** How much more room a circle has than it needs. The search stops early once that is no more than `best`. */
  const spare = (circle: Circle, best: number): number => {
    if (gap === null) return space.room(circle);
    let least = space.room(circle) - circle.radius - gap;
    for (let i = 0; i < placed.length && least > best; i++)
      least = Math.min(
        least,
        space.distance(circle, placed[i]) - placed[i].radius - circle.radius - gap,
      );
    return least;
  };
  let misses = 0;
  // The largest go first, since the small ones find room between them.
  for (const { random, circle } of drawn.toSorted((a, b) => b.circle.radius - a.circle.radius)) {
    let best = spare(circle, -Infinity);
    for (let attempt = 0; best < 0 && attempt < (misses < HOPELESS ? ATTEMPTS : 10); attempt++) {
      const centre = space.at(random);
      const room = spare({ ...centre, radius: circle.radius }, best);
      if (room <= best) continue;
      best = room;
      Object.assign(circle, centre);
    }
    if (best < 0) misses++;
    placed.push(circle);
  }
  return { circles: drawn.map(({ circle }) => circle), fit: misses === 0 };
}
