import type { Body } from "./kernel/body.ts";
import { MAX_WEIGHT } from "./kernel/features.ts";
import type { Kernel } from "./kernel/kernel.ts";
import { clamp, cosTurns, length, sinTurns } from "./portable-math.ts";
import type { Priority } from "./priority.ts";
import type { FlockConfig } from "./scenario.ts";
import { Points } from "./senses/points.ts";
import type { Scan } from "./senses/scan.ts";
import type { Strain } from "./steering.ts";

/** Multiples of the golden ratio fall evenly round a circle, so no two ids share a direction. */
const GOLDEN_TURN = 0.6180339887498949;

/** The living boids of one flock. Rows close up when a boid dies, and keep their order. */
export class Flock extends Points {
  static override readonly columns = Points.columns + 11;

  /** The forces summed so far this step. They are zero between steps. */
  readonly ax: Float32Array;
  readonly ay: Float32Array;
  readonly topSpeed: Float32Array;
  readonly health: Float32Array;
  readonly id: Int32Array;
  readonly age: Float32Array;
  /** From 0, exhausted, to 1. */
  readonly stamina: Float32Array;
  /** Steps left on the ground or, if negative, until it may land again. */
  readonly perched: Int32Array;
  /** 1 once it has been at the goal. */
  readonly arrived: Int32Array;
  /** Where it was before this step's move. Kept only among obstacles. */
  readonly fromX: Float32Array;
  readonly fromY: Float32Array;
  /** Totals over the match. `collisions` and `bumps` count boid-steps. */
  readonly tally = {
    eaten: 0,
    collisions: 0,
    boidSteps: 0,
    bumps: 0,
    caught: 0,
    arrivals: 0,
    arrivalSteps: 0,
  };

  strains: Strain[] = [];
  body!: Body;
  priority: Priority | null = null;

  // What the boids sense of the present state. `connectSenses` sets these.
  neighbours!: Scan;
  food!: Scan;
  /** The scan that each pull reads, by the name of its force. */
  readonly scans = new Map<string, Scan>();

  constructor(
    kernel: Kernel,
    readonly config: FlockConfig,
  ) {
    super(kernel, config.size);
    this.ax = kernel.floats(config.size);
    this.ay = kernel.floats(config.size);
    this.topSpeed = kernel.floats(config.size);
    this.health = kernel.floats(config.size);
    this.id = kernel.integers(config.size);
    this.age = kernel.floats(config.size);
    this.stamina = kernel.floats(config.size);
    this.perched = kernel.integers(config.size);
    this.arrived = kernel.integers(config.size);
    this.fromX = kernel.floats(config.size);
    this.fromY = kernel.floats(config.size);
  }

  /** Adds a vector times a weight to the force on a boid. */
  push(row: number, x: number, y: number, weight: number): void {
    this.ax[row] += clamp(weight * x, -MAX_WEIGHT, MAX_WEIGHT);
    this.ay[row] += clamp(weight * y, -MAX_WEIGHT, MAX_WEIGHT);
  }

  /** Reynolds's steering: the desired velocity less the present one, capped and then weighed. */
  steerTo(row: number, desiredX: number, desiredY: number, weight: number): void {
    const x = desiredX - this.vx[row];
    const y = desiredY - this.vy[row];
    const cap = this.config.maxForce ?? Number.POSITIVE_INFINITY;
    const size = length(x, y);
    this.push(row, x, y, size > cap ? (weight * cap) / size : weight);
  }

  /** The informed boids are spread evenly over the ids, so every strain has its share of them. */
  knowsGoal(row: number): boolean {
    const { informed } = this.config;
    return (
      Math.ceil((this.id[row] + 1) * informed - 1e-9) > Math.ceil(this.id[row] * informed - 1e-9)
    );
  }

  /** An angle of the boid's own, in turns, for when geometry offers none. */
  ownWay(row: number): number {
    return (this.id[row] + 1) * GOLDEN_TURN;
  }

  /** Pushes a boid in the direction of its own, which parts boids on the very same point. */
  pushOwnWay(row: number, weight: number): void {
    this.push(row, cosTurns(this.ownWay(row)), sinTurns(this.ownWay(row)), weight);
  }

  /** The row of the first living boid whose id is at least `id`. */
  rowFrom(id: number): number {
    let row = Math.min(id, this.count);
    while (row > 0 && this.id[row - 1] >= id) row--;
    return row;
  }

  /** Drops every boid with no health left. */
  removeDead(): void {
    const { x, y, vx, vy, sight, cone, topSpeed, health, id, age, stamina, perched, arrived } =
      this;
    const columns = [
      x,
      y,
      vx,
      vy,
      sight,
      cone,
      topSpeed,
      health,
      id,
      age,
      stamina,
      perched,
      arrived,
    ];
    let kept = 0;
    for (let row = 0; row < this.count; row++) {
      if (health[row] <= 0) continue;
      const from = row;
      while (row < this.count && health[row] > 0) row++;
      if (from > kept) for (const column of columns) column.copyWithin(kept, from, row);
      kept += row - from;
    }
    this.count = kept;
  }
}
