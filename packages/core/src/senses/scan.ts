import type { Kernel } from "../kernel/kernel.ts";
import type { Points } from "./points.ts";

/** A range that stands for each observer's own sight. */
export const OWN_SIGHT = -1;

/** A standing question from observers about targets, with a row of answers for each observer. */
export class Scan {
  static readonly columns = 11;

  /** The address of its request to the kernel. */
  readonly request: number;
  readonly count: Int32Array;
  /** Summed offsets from the observer to the targets it sees. */
  readonly sumX: Float32Array;
  readonly sumY: Float32Array;
  readonly sumVx: Float32Array;
  readonly sumVy: Float32Array;
  /** Distance to the closest target in any direction, or the range when none is closer. */
  readonly gap: Float32Array;
  /** Row of the nearest target seen, or −1. */
  readonly nearest: Int32Array;
  readonly nearestX: Float32Array;
  readonly nearestY: Float32Array;
  readonly pushX: Float32Array;
  readonly pushY: Float32Array;

  constructor(
    kernel: Kernel,
    readonly observers: Points,
    readonly targets: Points,
    readonly world: { width: number; height: number },
    readonly features: number,
    readonly range: number,
    readonly pushRange = 0,
  ) {
    const rows = observers.x.length;
    this.count = kernel.integers(rows);
    this.sumX = kernel.floats(rows);
    this.sumY = kernel.floats(rows);
    this.sumVx = kernel.floats(rows);
    this.sumVy = kernel.floats(rows);
    this.gap = kernel.floats(rows);
    this.nearest = kernel.integers(rows);
    this.nearestX = kernel.floats(rows);
    this.nearestY = kernel.floats(rows);
    this.pushX = kernel.floats(rows);
    this.pushY = kernel.floats(rows);
    const tables = [observers.x, targets.x].flatMap((x) => [x.byteOffset, x.byteLength]);
    this.request = kernel.request(
      [features, ...tables, this.count.byteOffset, kernel.scratch.byteOffset],
      [range, pushRange, world.width, world.height],
    );
  }
}
