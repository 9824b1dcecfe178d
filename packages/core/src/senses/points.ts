import type { Kernel } from "../kernel/kernel.ts";

/** Things that sense or are sensed, one column a field, in the kernel's memory. */
export class Points {
  static readonly columns: number = 6;

  /** Rows in use. They are the first rows of each column. */
  count = 0;
  readonly x: Float32Array;
  readonly y: Float32Array;
  readonly vx: Float32Array;
  readonly vy: Float32Array;
  readonly sight: Float32Array;
  /** c·|c|, where c is the cosine of the view angle: see `coneOf`. */
  readonly cone: Float32Array;

  constructor(kernel: Kernel, capacity: number) {
    this.x = kernel.floats(capacity);
    this.y = kernel.floats(capacity);
    this.vx = kernel.floats(capacity);
    this.vy = kernel.floats(capacity);
    this.sight = kernel.floats(capacity);
    this.cone = kernel.floats(capacity);
  }
}
