import type { Memory } from "../kernel/memory.ts";
import { Points } from "../kernel/tables.ts";
import { length } from "../math/portable-math.ts";
import type { Space } from "../space/space.ts";
import type { Obstacle } from "../space/vicinity.ts";

/** Obstacles or edges, as they are sensed. Each is a box with a radius round it, and one of the two is zero. */
export class Solids extends Points {
  readonly halfWidth = this.floats();
  readonly halfHeight = this.floats();
  readonly radius = this.floats();
  /** The furthest that any of them reaches from its centre. */
  extent = 0;

  constructor(
    memory: Memory,
    private readonly all: readonly Obstacle[],
    private readonly space: Space,
  ) {
    super(memory, all.length);
    this.resize(all.length);
    this.list();
  }

  /** Call it again when one has been moved. */
  list(): void {
    const { space } = this;
    for (const [row, { x, y, halfWidth, halfHeight, radius }] of this.all.entries()) {
      this.x[row] = space.wraps ? space.settleX(x) : x;
      this.y[row] = space.wraps ? space.settleY(y) : y;
      this.halfWidth[row] = halfWidth;
      this.halfHeight[row] = halfHeight;
      this.radius[row] = radius;
      this.extent = Math.max(this.extent, length(halfWidth, halfHeight) + radius);
    }
  }
}

/** A world's edges, as four walls that lie just outside it. A torus has none. */
export function edgesOf({ width, height, wraps }: Space): Obstacle[] {
  const [across, down] = [width / 64, height / 64];
  const upright = {
    y: height / 2,
    halfWidth: across,
    halfHeight: height / 2 + 2 * down,
    radius: 0,
  };
  const level = { x: width / 2, halfWidth: width / 2 + 2 * across, halfHeight: down, radius: 0 };
  const sides = [
    { ...upright, x: -across },
    { ...upright, x: width + across },
    { ...level, y: -down },
    { ...level, y: height + down },
  ];
  return wraps ? [] : sides;
}
