import type { Memory } from "../kernel/memory.ts";
import type { Task } from "../kernel/routine.ts";
import { Points } from "../kernel/tables.ts";
import { sum } from "../math/portable-math.ts";
import type { FlockName } from "../scenario/scenario.ts";
import type { Targets } from "../senses/query.ts";
import type { Flock } from "../state/flock.ts";
import { Union } from "../state/union.ts";

/** The flocks as targets for boids to sense. A sense of several flocks gets a `Union` of them, made on first use. */
export class FlockTargets {
  /** The tasks that bring the unions up to date. */
  readonly gathering: Task[] = [];
  private readonly unions = new Map<string, Union>();
  private readonly nobody: Points;

  constructor(
    private readonly memory: Memory,
    private readonly flocks: Flock[],
  ) {
    this.nobody = new Points(memory, 0);
  }

  targetsOf(names: FlockName[], observers: Flock): Targets {
    const members = this.flocks.filter(({ name }) => names.includes(name));
    const points = members.length > 1 ? this.unionOf(members) : (members[0] ?? this.nobody);
    const speed = Math.max(0, ...members.map(({ config }) => config.speed.max));
    if (!observers.role.seesStill || points === observers) return { points, speed };
    return {
      points,
      speed,
      column: (name) => (/^v[xyz]$/.test(name) ? undefined : points.column(name)),
    };
  }

  private unionOf(members: Flock[]): Union {
    const key = members.map(({ index }) => index).join();
    const known = this.unions.get(key);
    if (known) return known;
    const union = new Union(this.memory, sum(members.map(({ capacity }) => capacity)));
    for (const member of members) union.join(member);
    this.unions.set(key, union);
    this.gathering.push(() => union.gather());
    return union;
  }
}
