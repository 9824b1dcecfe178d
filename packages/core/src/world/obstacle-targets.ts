import type { Memory } from "../kernel/memory.ts";
import { Points } from "../kernel/tables.ts";
import type { Targets } from "../senses/query.ts";
import { edgesOf, type Terrain } from "../space/terrain.ts";
import { Solids } from "../state/solids.ts";

/** Obstacles and edges as tables for boids to sense. Each table is made on first use. */
export class ObstacleTargets {
  private readonly solids = new Map<string, Solids>();
  private circles?: Points;

  constructor(
    private readonly memory: Memory,
    private readonly terrain: Terrain,
  ) {}

  targetsOf(sense: "circles" | "obstacles" | "edges" | "ahead"): Targets {
    const { memory, terrain } = this;
    if (sense === "circles") {
      this.circles ??= this.listed(new Points(memory, terrain.circles.length));
      return { points: this.circles };
    }
    const all = [
      ...(sense === "edges" ? [] : terrain.obstacles.all.filter(({ edge }) => !edge)),
      ...(sense === "obstacles" ? [] : edgesOf(terrain.space)),
    ];
    const points = this.solids.get(sense) ?? new Solids(memory, all, terrain.space);
    this.solids.set(sense, points);
    return { points, extent: points.extent, kinds: points.kinds };
  }

  /** Call this when an obstacle has been moved. */
  list(): void {
    if (this.circles) this.listed(this.circles);
    for (const solids of this.solids.values()) solids.list();
  }

  private listed(centres: Points): Points {
    const { circles, space } = this.terrain;
    centres.resize(circles.length);
    centres.x.set(circles.map(({ x }) => space.confineX(x)));
    centres.y.set(circles.map(({ y }) => space.confineY(y)));
    centres.z.set(circles.map(({ z = 0 }) => space.confineZ(z)));
    return centres;
  }
}
