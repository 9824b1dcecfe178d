import type { Dimensions } from "../math/axes.ts";
import { clamp, length, shortest } from "../math/portable-math.ts";
import { dimensionsOf, type Point, type WorldConfig } from "../scenario/scenario.ts";

/** Boids stay this share of the world's size inside a solid edge, so that rounding to 32 bits cannot put them on it. */
const SKIN = 1e-6;

/** A coordinate brought inside the world, as it will be stored in 32 bits. */
export function confine(value: number, size: number, edges: WorldConfig["edges"]): number {
  if (edges === "turn") return clamp(value, 0, size);
  if (edges === "solid") return clamp(value, SKIN * size, (1 - SKIN) * size);
  if (edges === "bounce")
    return clamp(value < 0 ? -value : Math.min(value, 2 * size - value), 0, size);
  const wrapped = Math.fround(value - size * Math.floor(value / size));
  // A value just below zero wraps to the size itself once it is rounded.
  return wrapped >= 0 && wrapped < Math.fround(size) ? wrapped : 0;
}

/** The shape of a world: its size, and what its edges do. */
export class Space {
  readonly width: number;
  readonly height: number;
  /** 0 in the plane. */
  readonly depth: number;
  readonly dimensions: Dimensions;
  /** The radius of a round arena, which lies in the middle of the box. It is 0 if the arena is the box itself. */
  readonly radius: number;
  readonly edges: WorldConfig["edges"];
  readonly wraps: boolean;

  constructor(world: WorldConfig) {
    const { width, height, depth, shape, edges } = world;
    this.depth = depth ?? 0;
    this.dimensions = dimensionsOf(world);
    this.radius = shape === "round" ? Math.min(width, height, depth ?? Infinity) / 2 : 0;
    this.width = width;
    this.height = height;
    this.edges = edges;
    this.wraps = edges === "wrap";
  }

  /** The shortest offset from one x to another, which on a torus may cross an edge. */
  offsetX(from: number, to: number): number {
    return this.wraps ? shortest(to - from, this.width) : to - from;
  }

  offsetY(from: number, to: number): number {
    return this.wraps ? shortest(to - from, this.height) : to - from;
  }

  offsetZ(from: number, to: number): number {
    return this.wraps && this.depth > 0 ? shortest(to - from, this.depth) : to - from;
  }

  distance(from: Point, to: Point): number {
    return length(
      this.offsetX(from.x, to.x),
      this.offsetY(from.y, to.y),
      this.offsetZ(from.z ?? 0, to.z ?? 0),
    );
  }

  /** How far a point is inside the arena's edge, which is negative outside it. A torus has no edge. */
  room({ x, y, z = 0 }: Point): number {
    const { width, height, depth, radius } = this;
    if (radius > 0) return radius - length(x - width / 2, y - height / 2, z - depth / 2);
    return this.wraps
      ? Infinity
      : Math.min(x, width - x, y, height - y, depth > 0 ? Math.min(z, depth - z) : Infinity);
  }

  /** A point of the scenario as the world uses it: with a z in 3D, by default in the middle, and with none in 2D. */
  placed<Own extends Point>({ z = this.depth / 2, ...point }: Own): Own {
    return (this.depth > 0 ? { ...point, z } : point) as Own;
  }

  /** A point whose coordinates are shares of the world's size. `share` is called once for each axis. */
  at(share: () => number): Point {
    const flat = { x: this.width * share(), y: this.height * share() };
    return this.depth > 0 ? { ...flat, z: this.depth * share() } : flat;
  }

  /** Brings a point inside the arena. */
  confine(point: Required<Point>): void {
    const { width, height, depth, radius, edges } = this;
    if (radius === 0) {
      point.x = this.confineX(point.x);
      point.y = this.confineY(point.y);
      point.z = this.confineZ(point.z);
      return;
    }
    const out = length(point.x - width / 2, point.y - height / 2, point.z - depth / 2);
    const most = radius - SKIN * Math.max(width, height, depth);
    if (out <= most) return;
    const share = Math.max(0, edges === "bounce" ? 2 * most - out : most) / out;
    point.x = width / 2 + share * (point.x - width / 2);
    point.y = height / 2 + share * (point.y - height / 2);
    point.z = depth / 2 + share * (point.z - depth / 2);
  }

  /** Returns a copy of a point that has been brought inside the arena. In the plane the copy has no z. */
  confined({ x, y, z = this.depth / 2 }: Point): Point {
    const point = { x, y, z };
    this.confine(point);
    return this.depth > 0 ? point : { x: point.x, y: point.y };
  }

  confineZ(z: number): number {
    return this.depth > 0 ? confine(z, this.depth, this.edges) : 0;
  }

  confineX(x: number): number {
    return confine(x, this.width, this.edges);
  }

  confineY(y: number): number {
    return confine(y, this.height, this.edges);
  }
}
