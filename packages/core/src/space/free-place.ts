import type { Random } from "../math/random.ts";
import type { Point } from "../scenario/scenario.ts";
import type { Terrain } from "./terrain.ts";

/** Draws from the caller's sampler before the whole world is tried. After as many again, the last draw is accepted. */
const ATTEMPTS = 200;

export type PointSampler = (random: Random) => Point;

/** A random point in the arena and outside every obstacle: from `sample` if possible, and otherwise anywhere. */
export function freePlace(
  { space, obstacles }: Terrain,
  random: Random,
  sample: PointSampler,
): Required<Point> {
  for (let attempt = 1; ; attempt++) {
    const drawn = attempt <= ATTEMPTS ? sample(random) : space.at(random);
    const point = { x: drawn.x, y: drawn.y, z: drawn.z ?? 0 };
    const inside = space.radius === 0 || space.room(point) > 0;
    space.confine(point);
    point.x = Math.fround(point.x);
    point.y = Math.fround(point.y);
    point.z = Math.fround(point.z);
    if (attempt === 2 * ATTEMPTS || (inside && obstacles.isFree(point))) return point;
  }
}
