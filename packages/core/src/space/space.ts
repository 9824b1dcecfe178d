import { clamp, shortest } from "../math/portable-math.ts";
import type { WorldConfig } from "../scenario/scenario.ts";

/** A coordinate brought inside the world, as it will be stored in 32 bits. */
export function settle(value: number, size: number, edges: WorldConfig["edges"]): number {
  if (edges === "turn") return clamp(value, 0, size);
  if (edges === "bounce")
    return clamp(value < 0 ? -value : Math.min(value, 2 * size - value), 0, size);
  const wrapped = Math.fround(value - size * Math.floor(value / size));
  // A hair below zero wraps to the size itself once it is rounded.
  return wrapped >= 0 && wrapped < Math.fround(size) ? wrapped : 0;
}

/** The shape of a world: its size, and what its edges do. */
export class Space {
  readonly width: number;
  readonly height: number;
  readonly edges: WorldConfig["edges"];
  readonly wraps: boolean;

  constructor({ width, height, edges }: WorldConfig) {
    this.width = width;
    this.height = height;
    this.edges = edges;
    this.wraps = edges === "wrap";
  }

  /** The shortest way from one x to another, which may cross a wrapping edge. */
  offsetX(from: number, to: number): number {
    return this.wraps ? shortest(to - from, this.width) : to - from;
  }

  offsetY(from: number, to: number): number {
    return this.wraps ? shortest(to - from, this.height) : to - from;
  }

  settleX(x: number): number {
    return settle(x, this.width, this.edges);
  }

  settleY(y: number): number {
    return settle(y, this.height, this.edges);
  }
}
