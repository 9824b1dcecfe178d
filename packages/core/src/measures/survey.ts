import type { Flock } from "../flock.ts";
import { OFFSETS, SELF, VELOCITIES } from "../kernel/features.ts";
import { length, mean } from "../portable-math.ts";
import { Points } from "../senses/points.ts";
import { Scan } from "../senses/scan.ts";
import type { World } from "../world.ts";

/** An onlooker's view of a flock: all round, at the flock's full sight, and of headings. */
export class Survey {
  static readonly columns = Points.columns + 2 * Scan.columns;

  private readonly points: Points;
  private readonly scan: Scan;
  private readonly links: Scan;
  private step = -1;

  constructor(
    private readonly world: World,
    private readonly flock: Flock,
  ) {
    const { size, sight, link } = flock.config;
    const features = OFFSETS | VELOCITIES | SELF | world.geometry;
    this.points = new Points(world.kernel, size);
    [this.scan, this.links] = [sight, link ?? sight].map(
      (range) =>
        new Scan(world.kernel, this.points, this.points, world.scenario.world, features, range),
    );
  }

  /** The flock with unit vectors for velocities. A boid at rest has a zero heading. */
  headings(): Points {
    const { points, flock } = this;
    if (this.step === this.world.step) return points;
    this.step = this.world.step;
    points.count = flock.count;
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
    this.world.kernel.sense(this.scan);
    return this.scan;
  }

  /** The number of boids in each group that links connect. */
  groups(): number[] {
    const { count } = this.headings();
    this.world.kernel.countGroups(this.links);
    // Each boid points to an earlier one of its group, or to itself if it is the first.
    const group = this.links.count;
    const sizes: number[] = [];
    for (let i = 0; i < count; i++) {
      group[i] = group[i] === i ? sizes.push(0) - 1 : group[group[i]];
      sizes[group[i]]++;
    }
    return sizes;
  }

  /** Each boid's offset from the flock's centre. On a torus the flock is unwrapped round its first boid. */
  offsets(): { x: number[]; y: number[] } {
    const { flock, world } = this;
    const centred = (offsets: number[]): number[] => {
      const centre = mean(offsets);
      return offsets.map((offset) => offset - centre);
    };
    const rows = Array.from({ length: flock.count }, (_, row) => row);
    return {
      x: centred(rows.map((row) => world.offsetX(flock.x[0], flock.x[row]))),
      y: centred(rows.map((row) => world.offsetY(flock.y[0], flock.y[row]))),
    };
  }
}
