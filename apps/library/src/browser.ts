import { Game } from "./game/game.ts";
import { setUp } from "./game/set-up.ts";
import type { FlockName, FlockWorld, WorldOptions } from "./game-types.ts";

export type * from "./game-types.ts";
export type { Genome } from "./types.ts";

/** Starts a world on the same engine as the command line, with the same bits. Bad input throws a TypeError. */
export function createWorld<Name extends string = FlockName>(
  options: WorldOptions = {},
): FlockWorld<Name> {
  return new Game(setUp(options)) as FlockWorld<Name>;
}
