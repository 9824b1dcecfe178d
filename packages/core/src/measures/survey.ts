import { type Calls, Kernel } from "../kernel/kernel.ts";
import type { Memory } from "../kernel/memory.ts";
import type { Request } from "../kernel/request.ts";
import { scanOf } from "../kernel/scan.ts";
import { Rows } from "../kernel/table.ts";
import { Points } from "../kernel/tables.ts";
import { length } from "../math/portable-math.ts";
import { Summary } from "../senses/summary.ts";
import type { Space } from "../space/space.ts";
import type { Flock } from "../state/flock.ts";
import type { World } from "../world/world.ts";

interface Tools {
  calls: Calls;
  points: Points;
  sights: Request<"scan">;
  sums: { seen: Int32Array; sumVx: Float32Array; sumVy: Float32Array };
  links: Request<"scan">;
  parents: Int32Array;
  offsets: { x: Float64Array; y: Float64Array };
}

/**
 * An onlooker's view of a flock: all round, at the flock's full sight, and of headings. It works on a
 * copy in a kernel of its own, so measuring cannot change a match. What several measures read is worked out once a step.
 */
export class Survey {
  private readonly known = new Map<string, { step: number; value: unknown }>();

  constructor(
    private readonly world: World,
    private readonly flock: Flock,
    private readonly tools: () => Tools,
  ) {}

  /** The flock with unit vectors for velocities. A boid at rest has a zero heading. */
  headings(): Points {
    return this.once("headings", ({ points }) => {
      const { x, y, vx, vy, count } = this.flock;
      points.resize(count);
      points.x.set(x);
      points.y.set(y);
      for (let i = 0; i < count; i++) {
        const perSpeed = 1 / (length(vx[i], vy[i]) || 1);
        points.vx[i] = vx[i] * perSpeed;
        points.vy[i] = vy[i] * perSpeed;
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

  /** The number of boids in each group that links connect. */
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
      const { x, y, count } = this.flock;
      const { space } = this.world.terrain;
      let [sumX, sumY] = [0, 0];
      for (let i = 0; i < count; i++) {
        offsets.x[i] = space.offsetX(x[0], x[i]);
        offsets.y[i] = space.offsetY(y[0], y[i]);
        sumX += offsets.x[i];
        sumY += offsets.y[i];
      }
      for (let i = 0; i < count; i++) {
        offsets.x[i] -= sumX / count;
        offsets.y[i] -= sumY / count;
      }
      return offsets;
    });
  }

  /** Sums over the boids of the sine between each one's offset from the centre and its heading: with its sign, and without. */
  turning(): { net: number; either: number } {
    return this.once("turning", () => {
      const [{ vx, vy, count }, { x, y }] = [this.headings(), this.offsets()];
      let [net, either] = [0, 0];
      for (let i = 0; i < count; i++) {
        const sine = (x[i] * vy[i] - y[i] * vx[i]) / (length(x[i], y[i]) || 1);
        net += sine;
        either += Math.abs(sine);
      }
      return { net, either };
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
    sumVx: summary.read("sumVx"),
    sumVy: summary.read("sumVy"),
  };
  const links = scanOf(memory, {
    observers: points,
    targets: points,
    space,
    reach: config.link ?? config.sight,
  });
  links.set("kept", parents);
  const offsets = { x: new Float64Array(capacity), y: new Float64Array(capacity) };
  return { calls, points, sights: summary.scan(), sums, links, parents: parents.row, offsets };
}

/** One for each flock. They share a kernel, which is asked for only if a measure needs it. */
export function surveysOf(world: World, kernel = (): Kernel => new Kernel()): Survey[] {
  let tools: Tools[] | undefined;
  return world.flocks.map(
    (flock) =>
      new Survey(world, flock, () => {
        tools ??= kernel().allot((memory, calls) =>
          world.flocks.map((one) => toolsFor(memory, calls, one, world.terrain.space)),
        );
        return tools[flock.index];
      }),
  );
}
