// The tables that the kernel reads and writes. The build tells it their columns by these names.

import type { Point } from "../scenario/scenario.ts";
import type { Memory } from "./memory.ts";
import { Table } from "./table.ts";

export class Positions extends Table {
  readonly x = this.floats();
  readonly y = this.floats();
  /** In the plane, every column along z stays zero. */
  readonly z = this.floats();

  placeOf(row: number): Required<Point> {
    return { x: this.x[row], y: this.y[row], z: this.z[row] };
  }

  place(row: number, { x, y, z = 0 }: Point): void {
    this.x[row] = x;
    this.y[row] = y;
    this.z[row] = z;
  }
}

/** Things that sense or are sensed. */
export class Points extends Positions {
  readonly vx = this.floats();
  readonly vy = this.floats();
  readonly vz = this.floats();
  readonly sight = this.floats();
  /** The field of view as c·|c|, where c is the cosine of the angle from the heading to its edge. */
  readonly cone = this.floats();

  constructor(memory: Memory, capacity: number) {
    super(memory, capacity);
    memory.mostPoints = Math.max(memory.mostPoints, capacity);
  }
}

/** The columns of a flock that the kernel needs to steer and move its boids. */
export class Boids extends Points {
  /** The forces summed so far this step. They are zero between steps. */
  readonly ax = this.floats();
  readonly ay = this.floats();
  readonly az = this.floats();
  /** With `combine: priority`, the sum of the forces that have been accepted so far this step. */
  readonly acceptedX = this.floats();
  readonly acceptedY = this.floats();
  readonly acceptedZ = this.floats();
  readonly topSpeed = this.floats();
  readonly health = this.floats();
  /** The position before this step's move. */
  readonly fromX = this.floats();
  readonly fromY = this.floats();
  readonly fromZ = this.floats();
}
