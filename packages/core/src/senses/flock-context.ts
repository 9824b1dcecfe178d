import type { SlotValue } from "../kernel/loaded-program.ts";
import type { Memory } from "../kernel/memory.ts";
import type { Request } from "../kernel/request.ts";
import type { KeptTargets } from "../kernel/table.ts";
import type { Dimensions } from "../math/axes.ts";
import { below, stream } from "../math/random.ts";
import type { Flock } from "../state/flock.ts";
import type { Surroundings } from "../state/surroundings.ts";
import { columnOf } from "./query.ts";
import type { Senses } from "./senses.ts";

/** The numbers that change as a match goes on, which programs read through the slots "now step" and so on. */
const NOW = ["step", "living", "goal x", "goal y", "goal z", "started", "salt"];

/** What all the programs of one flock share: its columns, its senses, and the numbers that change at each step. */
export class FlockContext {
  /** The lists of kept targets that several of the flock's forces may share, each with the scan that fills it. */
  readonly shared = new Map<string, { lists: KeptTargets; scan: Request }>();
  /** The values of `NOW`, which are allocated when a program first reads one. */
  private now?: { words: Int32Array; floats: Float32Array };

  constructor(
    readonly memory: Memory,
    readonly flock: Flock,
    readonly senses: Senses,
    private readonly surroundings: Surroundings,
    private readonly seed: number,
  ) {}

  get dimensions(): Dimensions {
    return this.surroundings.terrain.space.dimensions;
  }

  /** Updates the values of `NOW`. Call this before any of the flock's programs, whenever the world may have changed. */
  refresh(): void {
    const { now, flock, surroundings } = this;
    if (!now) return;
    const { goal } = surroundings.terrain;
    now.words[0] = surroundings.clock.step;
    now.words[1] = flock.count;
    now.floats[2] = goal ? goal.x : 0;
    now.floats[3] = goal ? goal.y : 0;
    now.floats[4] = goal?.z ?? 0;
    now.words[5] = flock.tally.started;
  }

  /** The value of a slot that names something of the flock or its world. */
  fill(source: string, name: string): SlotValue | undefined {
    const { flock, memory } = this;
    const { config, terrain } = this.surroundings;
    const { wraps, width, height, depth } = terrain.space;
    if (source === "boid") return flock.column(name);
    // A flock that lacks a force has zeros for its memories.
    if (source === "memory") return columnOf(memory, { points: flock }, name);
    if (source === "now") return this.nowWord(name);
    if (source === "lap") return wraps ? { x: width, y: height, z: depth }[name] : 0;
    return source === "dt" ? config.dt : undefined;
  }

  private nowWord(name: string): Int32Array | undefined {
    const words = this.now?.words ?? this.memory.integers(NOW.length);
    this.now ??= { words, floats: new Float32Array(words.buffer, words.byteOffset, words.length) };
    const index = NOW.indexOf(name);
    if (name === "salt")
      words[index] = below(stream(this.seed, `random ${this.flock.name}`), 0x1_0000_0000);
    return index < 0 ? undefined : words.subarray(index);
  }
}
