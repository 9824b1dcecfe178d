import { Game } from "./game/game.ts";
import { setUp } from "./game/set-up.ts";
import type { FlockName, FlockWorld, WorldOptions } from "./game-types.ts";

export type * from "./game-types.ts";
export type { Genome } from "./types.ts";

/**
 * Creates a world of flocks for a game to step and draw. It runs the same engine as the command line, and gives
 * exactly the same results. Call `update` once a frame, and then draw each flock from its `drawX` and `drawY`.
 *
 * If the experiment has flocks other than blue and red, name them in `Name`, as in `createWorld<"blue" |
 * "hawks">(…)`. Bad input throws a `TypeError`.
 */
export function createWorld<Name extends string = FlockName>(
  options: WorldOptions = {},
): FlockWorld<Name> {
  return new Game(setUp(options)) as FlockWorld<Name>;
}
