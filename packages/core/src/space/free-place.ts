import type { Random } from "../math/random.ts";
import type { Terrain } from "./terrain.ts";

/** Draws of a place before giving up on finding one outside the obstacles. */
const ATTEMPTS = 200;

export type Place = (random: Random) => [x: number, y: number];

/** A place outside every obstacle: where `place` says if it can, and otherwise anywhere. */
export function freePlace(
  { space, obstacles }: Terrain,
  random: Random,
  place: Place,
): [number, number] {
  for (let attempt = 1; ; attempt++) {
    const drawn =
      attempt <= ATTEMPTS ? place(random) : [space.width * random(), space.height * random()];
    const x = Math.fround(space.settleX(drawn[0]));
    const y = Math.fround(space.settleY(drawn[1]));
    if (attempt === 2 * ATTEMPTS || obstacles.isFree(x, y)) return [x, y];
  }
}
