import type { Column, Memory } from "../kernel/memory.ts";
import { Bodies } from "../kernel/tables.ts";
import type { FlockConfig } from "../scenario/scenario.ts";
import type { Lasting } from "./lasting.ts";

/** Multiples of the golden ratio fall evenly round a circle, so no two ids share a direction. */
const GOLDEN_TURN = 0.6180339887498949;

/**
 * Totals over a match. `bumps` counts boid-steps, and `settling` those before `world.settle`.
 * `born` counts the ids that were given out, and `started` those whose memory has its start.
 */
function newTally(): Record<
  | "eaten"
  | "boidSteps"
  | "bumps"
  | "caught"
  | "arrivals"
  | "arrivalSteps"
  | "born"
  | "started"
  | "settling",
  number
> {
  return {
    eaten: 0,
    boidSteps: 0,
    bumps: 0,
    caught: 0,
    arrivals: 0,
    arrivalSteps: 0,
    born: 0,
    started: 0,
    settling: 0,
  };
}

/** The living boids of one flock, or the predators. Rows close up when a boid dies, and keep their order. */
export class Flock extends Bodies {
  readonly id = this.integers();
  readonly age = this.floats();
  /** From 0, exhausted, to 1. */
  readonly stamina = this.floats();
  /** Steps left on the ground or, if negative, until it may land again. */
  readonly perched = this.integers();
  /** 1 if it knows the goal. */
  readonly informed = this.integers();
  /** 1 once it has been at the goal. */
  readonly arrived = this.integers();
  /** For smoothing: the summed force of the last step, before its cap. */
  readonly lastX = this.floats();
  readonly lastY = this.floats();
  /** For a predator: the step from which it can catch again. */
  readonly hungryAt = this.integers();
  /** 1 while a game gives it a velocity, and that velocity. */
  readonly steered = this.integers();
  readonly givenX = this.floats();
  readonly givenY = this.floats();
  /** What its forces remember, by names such as "panic fear 0", in which the last word is the axis. */
  readonly memories: Map<string, Float32Array>;
  readonly tally: ReturnType<typeof newTally>;

  constructor(
    memory: Memory,
    readonly config: FlockConfig,
    { name, lasting, memories }: { name: string; lasting: Lasting; memories: string[] },
    capacity = config.size,
  ) {
    super(memory, capacity);
    this.memories = new Map(memories.map((key) => [key, this.floats()]));
    this.tally = lasting.value(`tally ${name}`, newTally);
    lasting.table(name, this);
  }

  override column(name: string): Column | undefined {
    return this.memories.get(name) ?? super.column(name);
  }
}

/** An angle of a boid's own, in turns, for when geometry offers none. */
export function ownWay({ id }: Flock, row: number): number {
  return (id[row] + 1) * GOLDEN_TURN;
}

/** The row of the first living boid whose id is at least `least`. */
export function rowFrom({ id, count }: Flock, least: number): number {
  let row = 0;
  let end = Math.min(least, count);
  while (row < end) {
    const middle = (row + end) >> 1;
    if (id[middle] < least) row = middle + 1;
    else end = middle;
  }
  return row;
}
