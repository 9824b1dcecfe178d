import type { Memory } from "../kernel/memory.ts";
import { Points } from "../kernel/tables.ts";
import { type Random, stream } from "../math/random.ts";
import type { Point } from "../scenario/scenario.ts";
import type { PersistentState } from "./persistent-state.ts";

export interface Patch extends Required<Point> {
  id: number;
  stock: number;
  /** Steps until an empty patch reappears. */
  wait: number;
  /** Each patch has its own random stream, so all genomes that play a seed see it reappear in the same places. */
  random: Random;
}

/** The patches of food. The table has a row only for each patch that has stock, since boids sense only those. */
export class Food extends Points {
  /** The id of the patch behind each row. */
  readonly patch = this.integers();
  readonly patches: Patch[];

  constructor(memory: Memory, patches: number, seed: number, persistent: PersistentState) {
    super(memory, patches);
    this.patches = persistent.value("patches", () =>
      Array.from({ length: patches }, (_, id) => ({
        id,
        x: 0,
        y: 0,
        z: 0,
        stock: 0,
        wait: 0,
        random: stream(seed, "food", id),
      })),
    );
  }
}
