// The tables that the kernel reads and writes. The build tells it their columns by these names.

import type { Memory } from "./memory.ts";
import { Table } from "./table.ts";

export class Places extends Table {
  readonly x = this.floats();
  readonly y = this.floats();
}

/** Things that sense or are sensed. */
export class Points extends Places {
  readonly vx = this.floats();
  readonly vy = this.floats();
  readonly sight = this.floats();
  /** c·|c|, where c is the cosine of the view angle. */
  readonly cone = this.floats();

  constructor(memory: Memory, capacity: number) {
    super(memory, capacity);
    memory.mostPoints = Math.max(memory.mostPoints, capacity);
  }
}

/** Points that forces move. */
export class Bodies extends Points {
  /** The forces summed so far this step. They are zero between steps. */
  readonly ax = this.floats();
  readonly ay = this.floats();
  /** Under priority, that sum as it stood before the present force. */
  readonly heardX = this.floats();
  readonly heardY = this.floats();
  readonly topSpeed = this.floats();
  readonly health = this.floats();
  /** Where it was before this step's move. */
  readonly fromX = this.floats();
  readonly fromY = this.floats();
}

/** What each observer of a scan has sensed. */
export class Answers extends Table {
  /** Distance to the closest target in any direction, or the range when none is closer. */
  readonly gap = this.floats();
  /** The number of targets seen, and the sums of the offsets to them and of their velocities. */
  readonly seen = this.integers();
  readonly sumX = this.floats();
  readonly sumY = this.floats();
  readonly sumVx = this.floats();
  readonly sumVy = this.floats();
  /** The row of the nearest target seen, or −1, unless they are of its own kind; and the offset to it. */
  readonly nearest = this.integers();
  readonly nearestX = this.floats();
  readonly nearestY = this.floats();
  readonly pushX = this.floats();
  readonly pushY = this.floats();
}
