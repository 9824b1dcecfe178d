import type { Memory } from "../kernel/memory.ts";
import { Points } from "../kernel/tables.ts";
import { length } from "../math/portable-math.ts";
import type { Obstacle } from "../space/obstacle-index.ts";
import type { Space } from "../space/space.ts";

/** Obstacles or edges as a table for boids to sense. Each has either half sizes, as a box, or a radius. */
export class Solids extends Points {
  readonly halfWidth = this.floats();
  readonly halfHeight = this.floats();
  readonly halfDepth = this.floats();
  readonly radius = this.floats();
  /** The furthest that any of them reaches from its centre. */
  extent = 0;
  readonly kinds: { boxes: boolean; hollow: boolean };

  constructor(
    memory: Memory,
    private readonly all: readonly Obstacle[],
    private readonly space: Space,
  ) {
    super(memory, all.length);
    this.kinds = {
      boxes: all.some(({ radius }) => radius === 0),
      hollow: all.some(({ radius }) => radius < 0),
    };
    this.resize(all.length);
    this.list();
  }

  /** Copies the obstacles into the table. Call this again when one has been moved. */
  list(): void {
    const { space } = this;
    for (const [row, { x, y, z, halfWidth, halfHeight, halfDepth, radius }] of this.all.entries()) {
      this.x[row] = space.wraps ? space.confineX(x) : x;
      this.y[row] = space.wraps ? space.confineY(y) : y;
      this.z[row] = space.wraps ? space.confineZ(z) : z;
      this.halfDepth[row] = halfDepth;
      this.halfWidth[row] = halfWidth;
      this.halfHeight[row] = halfHeight;
      this.radius[row] = radius;
      this.extent = Math.max(
        this.extent,
        length(halfWidth, halfHeight, halfDepth) + Math.abs(radius),
      );
    }
  }
}
