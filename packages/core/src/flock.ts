import type { Body } from "./kernel/body.ts";
import type { Kernel } from "./kernel/kernel.ts";
import { cosTurns, sinTurns } from "./portable-math.ts";
import type { FlockConfig } from "./scenario.ts";
import { Points } from "./senses/points.ts";
import type { Scan } from "./senses/scan.ts";
import type { Strain } from "./steering.ts";

/** Multiples of the golden ratio fall evenly round a circle, so no two ids share a direction. */
const GOLDEN_TURN = 0.6180339887498949;

/** The living boids of one flock. Rows close up when a boid dies, and keep their order. */
export class Flock extends Points {
  static override readonly columns = Points.columns + 5;

  /** The forces summed so far this step. They are zero between steps. */
  readonly ax: Float32Array;
  readonly ay: Float32Array;
  readonly topSpeed: Float32Array;
  readonly health: Float32Array;
  readonly id: Int32Array;
  /** Totals over the match. `collisions` and `boidSteps` count boid-steps. */
  readonly tally = { eaten: 0, collisions: 0, boidSteps: 0 };

  strains: Strain[] = [];
  body!: Body;

  // What the boids sense of the present state. `connectSenses` sets these.
  neighbours!: Scan;
  rivals!: Scan;
  food!: Scan;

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
  }

  /** An angle of the boid's own, in turns, for when geometry offers none. */
  ownWay(row: number): number {
    return (this.id[row] + 1) * GOLDEN_TURN;
  }

  /** Pushes a boid in the direction of its own, which parts boids on the very same point. */
  pushOwnWay(row: number, weight: number): void {
    this.ax[row] += weight * cosTurns(this.ownWay(row));
    this.ay[row] += weight * sinTurns(this.ownWay(row));
  }

  /** The row of the first living boid whose id is at least `id`. */
  rowFrom(id: number): number {
    let row = Math.min(id, this.count);
    while (row > 0 && this.id[row - 1] >= id) row--;
    return row;
  }

  /** Drops every boid with no health left. */
  removeDead(): void {
    const { x, y, vx, vy, sight, cone, topSpeed, health, id } = this;
    const columns = [x, y, vx, vy, sight, cone, topSpeed, health, id];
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
