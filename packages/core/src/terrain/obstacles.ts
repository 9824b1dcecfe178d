import { clamp, length } from "../portable-math.ts";
import type { WorldConfig } from "../scenario.ts";

/** A wall, which has no radius, or a circle, which has no half sizes. `x` and `y` are its centre. */
export interface Obstacle {
  x: number;
  y: number;
  halfWidth: number;
  halfHeight: number;
  radius: number;
}

/** Whether the path from (x, y) by (dx, dy) touches an obstacle at the origin, grown by a margin. */
function touches(
  obstacle: Obstacle,
  x: number,
  y: number,
  dx: number,
  dy: number,
  margin: number,
): boolean {
  if (obstacle.radius > 0) {
    const along = clamp(-(x * dx + y * dy) / (dx * dx + dy * dy || 1), 0, 1);
    return length(x + along * dx, y + along * dy) <= obstacle.radius + margin;
  }
  // A path misses a box only if the x axis, the y axis or the path's own normal separates them.
  const halfWidth = obstacle.halfWidth + margin;
  const halfHeight = obstacle.halfHeight + margin;
  return (
    Math.abs(x + dx / 2) <= halfWidth + Math.abs(dx) / 2 &&
    Math.abs(y + dy / 2) <= halfHeight + Math.abs(dy) / 2 &&
    Math.abs(x * dy - y * dx) <= halfWidth * Math.abs(dy) + halfHeight * Math.abs(dx)
  );
}

/** The solid things of a world, and the questions that boids ask about them. */
export class Obstacles {
  /** From the nearest point of the obstacle last measured, or a circle's centre, to the boid. */
  awayX = 0;
  awayY = 0;
  private readonly wraps: boolean;

  constructor(
    readonly all: readonly Obstacle[],
    private readonly world: WorldConfig,
  ) {
    this.wraps = world.edges === "wrap";
  }

  /** The distance from a point to an obstacle's surface: zero or less inside it. */
  distance(obstacle: Obstacle, x: number, y: number): number {
    const { width, height } = this.world;
    let dx = x - obstacle.x;
    let dy = y - obstacle.y;
    if (this.wraps) {
      dx -= width * Math.round(dx / width);
      dy -= height * Math.round(dy / height);
    }
    this.awayX = dx - clamp(dx, -obstacle.halfWidth, obstacle.halfWidth);
    this.awayY = dy - clamp(dy, -obstacle.halfHeight, obstacle.halfHeight);
    return length(this.awayX, this.awayY) - obstacle.radius;
  }

  /** The distance to the nearest obstacle, or infinity. */
  clearance(x: number, y: number): number {
    let least = Number.POSITIVE_INFINITY;
    for (const obstacle of this.all) least = Math.min(least, this.distance(obstacle, x, y));
    return least;
  }

  /** Whether a whole straight path touches an obstacle, or on a torus any of its images. */
  blocks(obstacle: Obstacle, x: number, y: number, dx: number, dy: number, margin = 0): boolean {
    const fromX = x - obstacle.x;
    const fromY = y - obstacle.y;
    if (!this.wraps) return touches(obstacle, fromX, fromY, dx, dy, margin);
    const { width, height } = this.world;
    const reachX = obstacle.halfWidth + obstacle.radius + margin + Math.abs(dx) / 2;
    const reachY = obstacle.halfHeight + obstacle.radius + margin + Math.abs(dy) / 2;
    const midX = fromX + dx / 2;
    const midY = fromY + dy / 2;
    for (let i = Math.ceil((midX - reachX) / width); i * width <= midX + reachX; i++) {
      for (let j = Math.ceil((midY - reachY) / height); j * height <= midY + reachY; j++) {
        if (touches(obstacle, fromX - i * width, fromY - j * height, dx, dy, margin)) return true;
      }
    }
    return false;
  }

  /** An obstacle in the way of a path. One that holds the path's start does not count. */
  blocker(x: number, y: number, dx: number, dy: number): Obstacle | undefined {
    for (const obstacle of this.all) {
      if (this.blocks(obstacle, x, y, dx, dy) && this.distance(obstacle, x, y) > 0) return obstacle;
    }
    return undefined;
  }
}
