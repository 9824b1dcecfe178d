import { OFFSETS, SELF, VELOCITIES, WRAP } from "../kernel/features.ts";
import { type Calls, Kernel } from "../kernel/kernel.ts";
import { Scan } from "../kernel/scan.ts";
import { Points } from "../kernel/tables.ts";
import { length, mean } from "../math/portable-math.ts";
import type { Flock } from "../state/flock.ts";
import type { World } from "../world/world.ts";

/**
 * An onlooker's view of a flock: all round, at the flock's full sight, and of headings. It works on a
 * copy in a kernel of its own, so measuring cannot change a match.
 */
export class Survey {
  private readonly calls: Calls;
  private readonly points: Points;
  private readonly sights: Scan;
  private readonly links: Scan;
  private step = -1;

  constructor(
    private readonly world: World,
    private readonly flock: Flock,
    kernel = new Kernel(),
  ) {
    const { sight, link } = flock.config;
    const { width, height, wraps } = world.terrain.space;
    const features = OFFSETS | VELOCITIES | SELF | (wraps ? WRAP : 0);
    [this.calls, this.points, this.sights, this.links] = kernel.allot((memory, calls) => {
      const points = new Points(memory, flock.capacity);
      const scanTo = (range: number): Scan =>
        new Scan(memory, points, points, { features, range, pushRange: 0, width, height });
      return [calls, points, scanTo(sight), scanTo(link ?? sight)] as const;
    });
  }

  /** The flock with unit vectors for velocities. A boid at rest has a zero heading. */
  headings(): Points {
    const { points, flock } = this;
    if (this.step === this.world.step) return points;
    this.step = this.world.step;
    points.resize(flock.count);
    points.x.set(flock.x);
    points.y.set(flock.y);
    for (let i = 0; i < flock.count; i++) {
      const perSpeed = 1 / (length(flock.vx[i], flock.vy[i]) || 1);
      points.vx[i] = flock.vx[i] * perSpeed;
      points.vy[i] = flock.vy[i] * perSpeed;
    }
    return points;
  }

  /** Each boid's flockmates within sight, with their headings summed. */
  neighbours(): Scan {
    this.headings();
    this.calls.perform(this.sights.request.address);
    return this.sights;
  }

  /** The number of boids in each group that links connect. */
  groups(): number[] {
    const { count } = this.headings();
    this.calls.linkGroups(this.links.request.address);
    // Each boid points to an earlier one of its group, or to itself if it is the first.
    const group = this.links.seen;
    const sizes: number[] = [];
    for (let i = 0; i < count; i++) {
      group[i] = group[i] === i ? sizes.push(0) - 1 : group[group[i]];
      sizes[group[i]]++;
    }
    return sizes;
  }

  /** Each boid's offset from the flock's centre. On a torus the flock is unwrapped round its first boid. */
  offsets(): { x: number[]; y: number[] } {
    const { flock } = this;
    const { space } = this.world.terrain;
    const centred = (offsets: number[]): number[] => {
      const centre = mean(offsets);
      return offsets.map((offset) => offset - centre);
    };
    const rows = Array.from({ length: flock.count }, (_, row) => row);
    return {
      x: centred(rows.map((row) => space.offsetX(flock.x[0], flock.x[row]))),
      y: centred(rows.map((row) => space.offsetY(flock.y[0], flock.y[row]))),
    };
  }
}
