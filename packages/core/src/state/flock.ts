import type { Column, Memory } from "../kernel/memory.ts";
import { Boids } from "../kernel/tables.ts";
import type { Role } from "../scenario/roster.ts";
import type { FlockConfig, FlockName } from "../scenario/scenario.ts";
import type { PersistentState } from "./persistent-state.ts";

/** Multiples of the golden ratio fall evenly round a circle, so no two ids share a direction. */
const GOLDEN_TURN = 0.6180339887498949;

/** Totals over a match. */
class Tally {
  eaten = 0;
  boidSteps = 0;
  /** The boid-steps that ran into an obstacle, and the boid-steps that came before the time `world.settle`. */
  bumps = 0;
  settling = 0;
  /** The flock's own boids that were caught. */
  caught = 0;
  /** For a flock that hunts: its attacks, those that succeeded, and the sum of the crowds round its victims. */
  attacks = 0;
  catches = 0;
  crowds = 0;
  arrivals = 0;
  arrivalSteps = 0;
  /** How many ids have been given out, and how many of those boids have had their memories set to the start values. */
  born = 0;
  started = 0;
  /** Whether a game has ever steered one of the flock's boids. */
  steered = false;
}

/** The living boids of one flock. Rows close up when a boid dies, and keep their order. */
export class Flock extends Boids {
  readonly id = this.integers();
  /** Unique among the boids of all flocks, unlike `id`. */
  readonly tag = this.integers();
  readonly age = this.floats();
  /** From 0, exhausted, to 1. */
  readonly stamina = this.floats();
  /** Steps left on the ground or, if negative, until the boid may land again. */
  readonly perched = this.integers();
  /** 1 if the boid knows where the goal is. */
  readonly informed = this.integers();
  /** 1 once the boid has reached the goal. */
  readonly arrived = this.integers();
  /** How far the boid can still fly with no risk of touching an obstacle. It is 0 or less if that is not known. */
  readonly safeDistance = this.floats();
  /** For smoothing: the summed force of the last step, before its cap. */
  readonly lastX = this.floats();
  readonly lastY = this.floats();
  readonly lastZ = this.floats();
  /** For a hunter: the step from which it can attack again. */
  readonly nextAttack = this.integers();
  /** 1 while a game steers the boid, and the velocity that the game has given it. */
  readonly steered = this.integers();
  readonly givenX = this.floats();
  readonly givenY = this.floats();
  readonly givenZ = this.floats();
  /**
   * A column for each component of each memory, by names such as "panic fear 0": the force, the memory and the axis.
   */
  readonly memories: Map<string, Float32Array>;
  readonly tally: Tally;
  readonly name: FlockName;
  readonly config: FlockConfig;

  constructor(
    memory: Memory,
    readonly role: Role,
    /** The flock's index in the roster. */
    readonly index: number,
    { persistent, memories }: { persistent: PersistentState; memories: string[] },
    capacity = role.config.size,
  ) {
    super(memory, capacity);
    const { name, config } = role;
    this.name = name;
    this.config = config;
    this.memories = new Map(memories.map((key) => [key, this.floats()]));
    this.tally = persistent.value(`tally ${name}`, () => new Tally());
    persistent.table(name, this);
  }

  override column(name: string): Column | undefined {
    return this.memories.get(name) ?? super.column(name);
  }
}

/** An angle, in turns, that differs for each boid. It is used when a boid needs a direction and has none. */
export function fallbackAngle({ id }: Flock, row: number): number {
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
