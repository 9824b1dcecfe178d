import { type Calls, Kernel } from "../kernel/kernel.ts";
import type { Memory } from "../kernel/memory.ts";
import type { Request } from "../kernel/request.ts";
import { scanOf } from "../kernel/scan.ts";
import { Rows } from "../kernel/table.ts";
import { Points } from "../kernel/tables.ts";
import { AXES, SIDES } from "../math/axes.ts";
import { length, shortest } from "../math/portable-math.ts";
import { Summary } from "../senses/summary.ts";
import type { Space } from "../space/space.ts";
import type { Flock } from "../state/flock.ts";
import type { World } from "../world/world.ts";

interface Tools {
  calls: Calls;
  points: Points;
  sights: Request<"scan">;
  sums: { seen: Int32Array; headings: Float32Array[] };
  links: Request<"scan">;
  parents: Int32Array;
  offsets: Float64Array[];
}

/**
 * Quantities that several measures share, each worked out at most once a step. Neighbours are counted all round and
 * at the flock's full sight, whatever each boid can see. The work is done on a copy of the flock in a separate
 * kernel, so measuring cannot change a match.
 */
export class FlockStatistics {
  private readonly known = new Map<string, { step: number; value: unknown }>();

  constructor(
    private readonly world: World,
    private readonly flock: Flock,
    private readonly tools: () => Tools,
  ) {}

  /** The flock with unit vectors for velocities. A boid at rest has a zero heading. */
  headings(): Points {
    return this.once("headings", ({ points }) => {
      const { x, y, z, vx, vy, vz, count } = this.flock;
      points.resize(count);
      points.x.set(x);
      points.y.set(y);
      points.z.set(z);
      for (let i = 0; i < count; i++) {
        const perSpeed = 1 / (length(vx[i], vy[i], vz[i]) || 1);
        points.vx[i] = vx[i] * perSpeed;
        points.vy[i] = vy[i] * perSpeed;
        points.vz[i] = vz[i] * perSpeed;
      }
      return points;
    });
  }

  /** Each boid's flockmates within sight, with their headings summed. */
  neighbours(): Tools["sums"] {
    return this.once("neighbours", ({ calls, sights, sums }) => {
      this.headings();
      calls.perform(sights.address);
      return sums;
    });
  }

  /** The size of each group. Two boids within the link distance of each other are in the same group. */
  groups(): number[] {
    return this.once("groups", ({ calls, links, parents: group }) => {
      const { count } = this.headings();
      calls.linkGroups(links.address);
      // Each boid points to an earlier one of its group, or to itself if it is the first.
      const sizes: number[] = [];
      for (let i = 0; i < count; i++) {
        group[i] = group[i] === i ? sizes.push(0) - 1 : group[group[i]];
        sizes[group[i]]++;
      }
      return sizes;
    });
  }

  /** Each boid's offset from the flock's centre. On a torus the flock is unwrapped round its first boid. */
  offsets(): Tools["offsets"] {
    return this.once("offsets", ({ offsets }) => {
      const { count } = this.flock;
      const { space } = this.world.terrain;
      for (const [axis, column] of this.flock.vector("").slice(0, space.dimensions).entries()) {
        const [own, side] = [offsets[axis], space[SIDES[axis]]];
        let sum = 0;
        for (let i = 0; i < count; i++) {
          own[i] = space.wraps ? shortest(column[i] - column[0], side) : column[i] - column[0];
          sum += own[i];
        }
        for (let i = 0; i < count; i++) own[i] -= sum / count;
      }
      return offsets;
    });
  }

  /**
   * Each boid's turning is the cross product of its direction from the centre and its heading. `net` is the length of
   * the sum of those, and `either` is the sum of their lengths.
   */
  turning(): { net: number; either: number } {
    return this.once("turning", () => {
      const [{ vx, vy, vz, count }, [x, y, z]] = [this.headings(), this.offsets()];
      let [netX, netY, netZ, either] = [0, 0, 0, 0];
      for (let i = 0; i < count; i++) {
        const out = length(x[i], y[i], z[i]) || 1;
        const aboutX = (y[i] * vz[i] - z[i] * vy[i]) / out;
        const aboutY = (z[i] * vx[i] - x[i] * vz[i]) / out;
        const aboutZ = (x[i] * vy[i] - y[i] * vx[i]) / out;
        netX += aboutX;
        netY += aboutY;
        netZ += aboutZ;
        either += length(aboutX, aboutY, aboutZ);
      }
      return { net: length(netX, netY, netZ), either };
    });
  }

  private once<T>(name: string, work: (tools: Tools) => T): T {
    const [known, { step }] = [this.known.get(name), this.world];
    if (known?.step === step) return known.value as T;
    const value = work(this.tools());
    this.known.set(name, { step, value });
    return value;
  }
}

function toolsFor(memory: Memory, calls: Calls, { capacity, config }: Flock, space: Space): Tools {
  const [points, parents] = [new Points(memory, capacity), new Rows(memory, capacity)];
  const summary = new Summary(memory, {
    observers: points,
    targets: { points },
    space,
    range: config.sight,
  });
  const sums = {
    seen: summary.read("seen"),
    headings: summary.readVector("sumV"),
  };
  const links = scanOf(memory, {
    observers: points,
    targets: points,
    space,
    reach: config.link ?? config.sight,
  });
  links.set("kept", parents);
  const offsets = AXES.map(() => new Float64Array(capacity));
  return { calls, points, sights: summary.scan(), sums, links, parents: parents.row, offsets };
}

/** The statistics of each flock. They share a kernel, which is asked for only if a measure needs it. */
export function statisticsOf(world: World, kernel = (): Kernel => new Kernel()): FlockStatistics[] {
  let tools: Tools[] | undefined;
  return world.flocks.map(
    (flock) =>
      new FlockStatistics(world, flock, () => {
        tools ??= kernel().build((memory, calls) =>
          world.flocks.map((one) => toolsFor(memory, calls, one, world.terrain.space)),
        );
        return tools[flock.index];
      }),
  );
}
