import type { Flock } from "../flock.ts";
import { OFFSETS, SELF, VELOCITIES } from "../kernel/features.ts";
import { length } from "../portable-math.ts";
import { Points } from "../senses/points.ts";
import { Scan } from "../senses/scan.ts";
import type { World } from "../world.ts";

/** An onlooker's view of a flock: all round, at the flock's full sight, and of headings. */
export class Survey {
  static readonly columns = Points.columns + Scan.columns;

  private readonly points: Points;
  private readonly scan: Scan;
  private step = -1;

  constructor(
    private readonly world: World,
    private readonly flock: Flock,
  ) {
    const { size, sight } = flock.config;
    const features = OFFSETS | VELOCITIES | SELF | world.geometry;
    this.points = new Points(world.kernel, size);
    this.scan = new Scan(
      world.kernel,
      this.points,
      this.points,
      world.scenario.world,
      features,
      sight,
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

  groups(): number {
    this.headings();
    return this.world.kernel.countGroups(this.scan);
  }
}
