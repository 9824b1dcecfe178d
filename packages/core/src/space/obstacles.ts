import { length, shortest } from "../math/portable-math.ts";
import type { Point } from "../scenario/scenario.ts";
import { type Obstacle, ObstacleIndex } from "./obstacle-index.ts";
import type { Space } from "./space.ts";

/**
 * A line segment from (x, y, z) by (dx, dy, dz), which is to keep `margin` away from obstacles. Callers reuse one
 * object instead of passing numbers, because V8 allocates on the heap for every non-integer number that is passed to
 * or returned from a function that it has not inlined.
 */
export class Segment {
  x = 0;
  y = 0;
  z = 0;
  dx = 0;
  dy = 0;
  dz = 0;
  margin = 0;
  /**
   * Set by `Obstacles.measure`: the offset to the segment's start from a wall's nearest point or from a circle's
   * centre, and the distance from the start to the obstacle's surface.
   */
  awayX = 0;
  awayY = 0;
  awayZ = 0;
  gap = 0;
}

const probe = new Segment();

/** The start of the current path, relative to the centre of an obstacle or of one of its periodic images on a torus. */
const start = new Segment();

function touchesBall(radius: number, path: Segment): boolean {
  const { dx, dy, dz, margin } = path;
  const { x, y, z } = start;
  // A negative radius is the edge of a round arena. A straight path inside it is nearest to it at one of its ends.
  if (radius < 0)
    return Math.max(length(x, y, z), length(x + dx, y + dy, z + dz)) >= -radius - margin;
  const towards = -(x * dx + y * dy + z * dz);
  const whole = dx * dx + dy * dy + dz * dz || 1;
  // Most paths miss by so much that rounding cannot matter, and this test needs no square root or division.
  const away = x * x + y * y + z * z;
  const reach = radius + margin;
  if (away * whole - towards * towards > (1.001 * reach * reach + 1e-9 * away) * whole)
    return false;
  const along = towards <= 0 ? 0 : towards >= whole ? 1 : towards / whole;
  const nearX = x + along * dx;
  const nearY = y + along * dy;
  const nearZ = z + along * dz;
  return Math.sqrt(nearX * nearX + nearY * nearY + nearZ * nearZ) <= reach;
}

/**
 * The separating axis test: a path misses a box only if they are apart along an axis of the world, or along a
 * direction that is perpendicular to both such an axis and the path.
 */
function touchesBox(box: Obstacle, path: Segment): boolean {
  const { dx, dy, dz, margin } = path;
  const { x, y, z } = start;
  const halfWidth = box.halfWidth + margin;
  const halfHeight = box.halfHeight + margin;
  const halfDepth = box.halfDepth + margin;
  return (
    Math.abs(x + dx / 2) <= halfWidth + Math.abs(dx) / 2 &&
    Math.abs(y + dy / 2) <= halfHeight + Math.abs(dy) / 2 &&
    Math.abs(x * dy - y * dx) <= halfWidth * Math.abs(dy) + halfHeight * Math.abs(dx) &&
    Math.abs(z + dz / 2) <= halfDepth + Math.abs(dz) / 2 &&
    Math.abs(y * dz - z * dy) <= halfHeight * Math.abs(dz) + halfDepth * Math.abs(dy) &&
    Math.abs(z * dx - x * dz) <= halfDepth * Math.abs(dx) + halfWidth * Math.abs(dz)
  );
}

function touches(obstacle: Obstacle, path: Segment): boolean {
  return obstacle.radius === 0 ? touchesBox(obstacle, path) : touchesBall(obstacle.radius, path);
}

function touchesAnImage(
  obstacle: Obstacle,
  path: Segment,
  { width, height, depth }: Space,
): boolean {
  const { dx, dy, dz, margin } = path;
  const reachX = obstacle.halfWidth + obstacle.radius + margin + Math.abs(dx) / 2;
  const reachY = obstacle.halfHeight + obstacle.radius + margin + Math.abs(dy) / 2;
  const reachZ = obstacle.halfDepth + obstacle.radius + margin + Math.abs(dz) / 2;
  const midX = path.x - obstacle.x + dx / 2;
  const midY = path.y - obstacle.y + dy / 2;
  const midZ = path.z - obstacle.z + dz / 2;
  const first = depth > 0 ? Math.ceil((midZ - reachZ) / depth) : 0;
  const last = depth > 0 ? Math.floor((midZ + reachZ) / depth) : 0;
  for (let i = Math.ceil((midX - reachX) / width); i * width <= midX + reachX; i++)
    for (let j = Math.ceil((midY - reachY) / height); j * height <= midY + reachY; j++)
      for (let k = first; k <= last; k++) {
        start.x = path.x - obstacle.x - i * width;
        start.y = path.y - obstacle.y - j * height;
        start.z = path.z - obstacle.z - k * depth;
        if (touches(obstacle, path)) return true;
      }
  return false;
}

/**
 * For the edge of a round arena: changes `away` and `gap` from the centre to the edge's nearest point, as for a wall.
 */
function measureHollow(radius: number, path: Segment): void {
  const out = path.gap + radius;
  path.gap = -radius - out;
  const share = out > 0 ? -path.gap / out : 0;
  path.awayX = out > 0 ? share * path.awayX : -path.gap;
  path.awayY *= share;
  path.awayZ *= share;
}

/** The obstacles of a world, with queries for the distance to them and for collisions. */
export class Obstacles {
  /** One index for each reach. There are so few that a list is quicker to search than a map. */
  private readonly indexes: ObstacleIndex[] = [];

  constructor(
    readonly all: readonly Obstacle[],
    private readonly space: Space,
  ) {}

  /** The index for a reach, which is built on first use. Call this outside any loop over boids. */
  within(asked: { readonly reach: number }): ObstacleIndex {
    for (const known of this.indexes) if (known.reach === asked.reach) return known;
    const index = new ObstacleIndex(this.all, this.space, asked.reach);
    this.indexes.push(index);
    return index;
  }

  move(index: number, centre: Point): void {
    Object.assign(this.all[index], centre);
    this.indexes.length = 0;
  }

  /** Sets a path's `away` and `gap`, which is zero or less inside the obstacle. */
  measure(obstacle: Obstacle, path: Segment): void {
    const { halfWidth, halfHeight, halfDepth, radius } = obstacle;
    const { wraps, width, height, depth } = this.space;
    const x = wraps ? shortest(path.x - obstacle.x, width) : path.x - obstacle.x;
    const y = wraps ? shortest(path.y - obstacle.y, height) : path.y - obstacle.y;
    const z = wraps && depth > 0 ? shortest(path.z - obstacle.z, depth) : path.z - obstacle.z;
    path.awayX = x > halfWidth ? x - halfWidth : x < -halfWidth ? x + halfWidth : 0;
    path.awayY = y > halfHeight ? y - halfHeight : y < -halfHeight ? y + halfHeight : 0;
    path.awayZ = z > halfDepth ? z - halfDepth : z < -halfDepth ? z + halfDepth : 0;
    const distance = Math.sqrt(
      path.awayX * path.awayX + path.awayY * path.awayY + path.awayZ * path.awayZ,
    );
    path.gap = distance - radius;
    if (radius < 0) measureHollow(radius, path);
  }

  /** The distance to the nearest obstacle, counting at most `reach`. */
  clearance({ x, y, z = 0 }: Point, reach: number): number {
    probe.x = x;
    probe.y = y;
    probe.z = z;
    let least = reach;
    for (const obstacle of this.within({ reach }).of(probe)) {
      this.measure(obstacle, probe);
      least = Math.min(least, probe.gap);
    }
    return least;
  }

  /** Whether a point is outside every obstacle. */
  isFree(point: Point): boolean {
    return this.all.length === 0 || this.clearance(point, Number.MIN_VALUE) > 0;
  }

  /** Whether a whole path touches an obstacle, or on a torus any of its images. */
  blocks(obstacle: Obstacle, path: Segment): boolean {
    if (this.space.wraps) return touchesAnImage(obstacle, path, this.space);
    start.x = path.x - obstacle.x;
    start.y = path.y - obstacle.y;
    start.z = path.z - obstacle.z;
    return touches(obstacle, path);
  }

  /**
   * The first of some obstacles that blocks a path, apart from any that the path starts inside. The path's `away` and
   * `gap` are left as measured from that obstacle.
   */
  blocker(among: readonly Obstacle[], path: Segment): Obstacle | undefined {
    for (const obstacle of among) {
      if (!this.blocks(obstacle, path)) continue;
      this.measure(obstacle, path);
      if (path.gap > 0) return obstacle;
    }
    return undefined;
  }
}
