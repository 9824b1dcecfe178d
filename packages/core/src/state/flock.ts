import type { Memory } from "../kernel/memory.ts";
import { Bodies } from "../kernel/tables.ts";
import type { FlockConfig } from "../scenario/scenario.ts";

/** Multiples of the golden ratio fall evenly round a circle, so no two ids share a direction. */
const GOLDEN_TURN = 0.6180339887498949;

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
  /** Totals over the match. `bumps` counts boid-steps. */
  readonly tally = { eaten: 0, boidSteps: 0, bumps: 0, caught: 0, arrivals: 0, arrivalSteps: 0 };

  constructor(
    memory: Memory,
    readonly config: FlockConfig,
    capacity = config.size,
  ) {
    super(memory, capacity);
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
