import { length } from "../math/portable-math.ts";
import type { Space } from "./space.ts";
import { type Obstacle, Vicinity } from "./vicinity.ts";

/** How far an offset goes past a half size either way. */
function beyond(offset: number, half: number): number {
  return offset > half ? offset - half : offset < -half ? offset + half : 0;
}

/**
 * A straight path from (x, y) by (dx, dy), which is to keep a margin from obstacles. Callers fill in the same
 * one again and again, since V8 allocates every fraction that is passed to a function as large as these.
 */
export class Path {
  x = 0;
  y = 0;
  dx = 0;
  dy = 0;
  margin = 0;
}

/** Whether a path touches an obstacle's image so many worlds across and down. */
function touches(
  obstacle: Obstacle,
  path: Path,
  space: Space,
  across: number,
  down: number,
): boolean {
  const { dx, dy, margin } = path;
  const x = path.x - obstacle.x - across * space.width;
  const y = path.y - obstacle.y - down * space.height;
  if (obstacle.radius > 0) {
    const towards = -(x * dx + y * dy);
    const whole = dx * dx + dy * dy || 1;
    // Most paths pass so wide that no rounding matters, which takes no root or division to see.
    const aside = x * dy - y * dx;
    const reach = obstacle.radius + margin;
    if (aside * aside > 1.001 * reach * reach * whole + 1e-9 * (x * x + y * y) * whole)
      return false;
    const along = towards <= 0 ? 0 : towards >= whole ? 1 : towards / whole;
    return length(x + along * dx, y + along * dy) <= reach;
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

function touchesAnImage(obstacle: Obstacle, path: Path, space: Space): boolean {
  const { dx, dy, margin } = path;
  const { width, height } = space;
  const reachX = obstacle.halfWidth + obstacle.radius + margin + Math.abs(dx) / 2;
  const reachY = obstacle.halfHeight + obstacle.radius + margin + Math.abs(dy) / 2;
  const midX = path.x - obstacle.x + dx / 2;
  const midY = path.y - obstacle.y + dy / 2;
  for (let i = Math.ceil((midX - reachX) / width); i * width <= midX + reachX; i++) {
    for (let j = Math.ceil((midY - reachY) / height); j * height <= midY + reachY; j++) {
      if (touches(obstacle, path, space, i, j)) return true;
    }
  }
  return false;
}

/** The solid things of a world, and the questions that boids ask about them. */
export class Obstacles {
  /** There are so few that a list is quicker to search than a map. */
  private readonly vicinities: Vicinity[] = [];

  constructor(
    readonly all: readonly Obstacle[],
    private readonly space: Space,
  ) {}

  /** The index for a reach. It is made when it is first asked for, so ask outside a loop over boids. */
  within(reach: number): Vicinity {
    for (const known of this.vicinities) if (known.reach === reach) return known;
    const vicinity = new Vicinity(this.all, this.space, reach);
    this.vicinities.push(vicinity);
    return vicinity;
  }

  move(index: number, x: number, y: number): void {
    Object.assign(this.all[index], { x, y });
    this.vicinities.length = 0;
  }

  /** The way to a point from the nearest point of a wall, or from a circle's centre. */
  awayX({ x, halfWidth }: Obstacle, toX: number): number {
    return beyond(this.space.offsetX(x, toX), halfWidth);
  }

  awayY({ y, halfHeight }: Obstacle, toY: number): number {
    return beyond(this.space.offsetY(y, toY), halfHeight);
  }

  /** The distance from a point to an obstacle's surface: zero or less inside it. */
  distance(obstacle: Obstacle, x: number, y: number): number {
    return length(this.awayX(obstacle, x), this.awayY(obstacle, y)) - obstacle.radius;
  }

  /** The distance to the nearest obstacle, counting at most `reach`. */
  clearance(x: number, y: number, reach: number): number {
    let least = reach;
    for (const obstacle of this.within(reach).of(x, y))
      least = Math.min(least, this.distance(obstacle, x, y));
    return least;
  }

  /** Whether a point is outside every obstacle. */
  isFree(x: number, y: number): boolean {
    return this.within(0)
      .of(x, y)
      .every((obstacle) => this.distance(obstacle, x, y) > 0);
  }

  /** Whether a whole path touches an obstacle, or on a torus any of its images. */
  blocks(obstacle: Obstacle, path: Path): boolean {
    const { space } = this;
    return space.wraps
      ? touchesAnImage(obstacle, path, space)
      : touches(obstacle, path, space, 0, 0);
  }

  /** The first of some obstacles to be in the way of a path. One that holds the path's start does not count. */
  blocker(among: readonly Obstacle[], path: Path): Obstacle | undefined {
    for (const obstacle of among) {
      if (this.blocks(obstacle, path) && this.distance(obstacle, path.x, path.y) > 0)
        return obstacle;
    }
    return undefined;
  }
}
