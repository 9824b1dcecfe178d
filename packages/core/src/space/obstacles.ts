import { shortest } from "../math/portable-math.ts";
import type { Space } from "./space.ts";
import { type Obstacle, Vicinity } from "./vicinity.ts";

/**
 * A straight path from (x, y) by (dx, dy), which is to keep a margin from obstacles. Callers fill in the same one
 * again and again, since V8 allocates each fraction that is passed to or from a function that it has not inlined.
 */
export class Path {
  x = 0;
  y = 0;
  dx = 0;
  dy = 0;
  margin = 0;
  /** What `measure` finds: the way to its start from a wall's nearest point or a circle's centre, and the gap to the surface. */
  awayX = 0;
  awayY = 0;
  gap = 0;
}

const probe = new Path();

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
    const nearX = x + along * dx;
    const nearY = y + along * dy;
    return Math.sqrt(nearX * nearX + nearY * nearY) <= reach;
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
  within(asked: { readonly reach: number }): Vicinity {
    for (const known of this.vicinities) if (known.reach === asked.reach) return known;
    const vicinity = new Vicinity(this.all, this.space, asked.reach);
    this.vicinities.push(vicinity);
    return vicinity;
  }

  move(index: number, x: number, y: number): void {
    Object.assign(this.all[index], { x, y });
    this.vicinities.length = 0;
  }

  /** Sets a path's `awayX`, `awayY` and `gap`, which is zero or less inside the obstacle. */
  measure(obstacle: Obstacle, path: Path): void {
    const { halfWidth, halfHeight } = obstacle;
    const { wraps, width, height } = this.space;
    const x = wraps ? shortest(path.x - obstacle.x, width) : path.x - obstacle.x;
    const y = wraps ? shortest(path.y - obstacle.y, height) : path.y - obstacle.y;
    path.awayX = x > halfWidth ? x - halfWidth : x < -halfWidth ? x + halfWidth : 0;
    path.awayY = y > halfHeight ? y - halfHeight : y < -halfHeight ? y + halfHeight : 0;
    path.gap = Math.sqrt(path.awayX * path.awayX + path.awayY * path.awayY) - obstacle.radius;
  }

  /** The distance to the nearest obstacle, counting at most `reach`. */
  clearance(x: number, y: number, reach: number): number {
    probe.x = x;
    probe.y = y;
    let least = reach;
    for (const obstacle of this.within({ reach }).of(probe)) {
      this.measure(obstacle, probe);
      least = Math.min(least, probe.gap);
    }
    return least;
  }

  /** Whether a point is outside every obstacle. */
  isFree(x: number, y: number): boolean {
    return this.clearance(x, y, Number.MIN_VALUE) > 0;
  }

  /** Whether a whole path touches an obstacle, or on a torus any of its images. */
  blocks(obstacle: Obstacle, path: Path): boolean {
    const { space } = this;
    return space.wraps
      ? touchesAnImage(obstacle, path, space)
      : touches(obstacle, path, space, 0, 0);
  }

  /** The first of some obstacles to be in the way of a path. One that holds the path's start does not count. The path is left measured from it. */
  blocker(among: readonly Obstacle[], path: Path): Obstacle | undefined {
    for (const obstacle of among) {
      if (!this.blocks(obstacle, path)) continue;
      this.measure(obstacle, path);
      if (path.gap > 0) return obstacle;
    }
    return undefined;
  }
}
