import { MAX_WEIGHT } from "../kernel/features.ts";
import type { Memory } from "../kernel/memory.ts";
import type { Request } from "../kernel/request.ts";
import type { Task } from "../kernel/routine.ts";
import type { Scan } from "../kernel/scan.ts";
import type { Run, Runner } from "../senses/rule.ts";
import type { Cueing } from "./cues.ts";
import type { Force, Steering } from "./force.ts";
import { homeRequest } from "./home.ts";
import { pullRequest, type Weight, weigh, weightAt } from "./pull.ts";
import { pushOwnWay } from "./push.ts";

/** One force with the genes of one genome, ready to act on some rows of a flock. */
export class Expressed {
  readonly tasks: Task[] = [];
  private readonly pull: Request<"pull"> | null = null;
  private readonly home: Request<"home"> | null;
  private weight: Weight = {};

  /** `scan` is the one that its pull reads, unless there is nothing to sense. */
  constructor(
    memory: Memory,
    readonly force: Force,
    private readonly steering: Steering,
    { scan, runner, cueing }: { scan: Scan | null; runner: Runner; cueing: Cueing },
  ) {
    const { pull, steer } = force;
    if (pull && scan) {
      this.pull = pullRequest(memory, scan, pull);
      this.tasks.push({ address: this.pull.address, attend: () => this.part(scan) });
    }
    const { flock, terrain, genes, settings } = steering;
    this.home = force.home
      ? homeRequest(memory, flock, terrain, force.home(genes, settings))
      : null;
    if (this.home) this.tasks.push(this.home);
    if (steer && (force.steers?.(steering) ?? true)) this.tasks.push(() => steer(steering));
    const overRows =
      (run: Run): Task =>
      () =>
        run(steering.from, steering.to);
    if (force.rule) this.tasks.push(overRows(runner.load(force.rule(settings), genes)));
    const cued = this.tasks.length > 0 && cueing(genes);
    if (cued) this.tasks = [overRows(cued[0]), ...this.tasks, overRows(cued[1])];
  }

  /** Call it whenever the rows, the number of living boids or the scattering changes. */
  aim(from: number, to: number, scattering: boolean): void {
    const { pull, home, force, steering } = this;
    steering.from = from;
    steering.to = to;
    const { goal } = steering.terrain;
    if (home && goal) {
      home.set("from", from);
      home.set("to", to);
      home.set("x", goal.x);
      home.set("y", goal.y);
    }
    if (!pull || !force.pull) return;
    this.weight = force.pull.weight(steering.genes, steering.flock.count);
    weigh(pull, this.weight, scattering && force.pull.gathers ? -1 : 1);
    pull.set("from", from);
    pull.set("to", to);
  }

  private part({ gap, seen }: Scan): void {
    const { crowded, push } = this.force.pull ?? {};
    const { flock, from, to } = this.steering;
    // A push is a vector that the weight scales, so here it counts as a unit vector.
    const size = Math.abs(weightAt(this.weight, push ? 1 : 0));
    for (let row = from; row < to; row++) {
      if (gap[row] > 0 || seen[row] === 0) continue;
      pushOwnWay(flock, row, Math.min(MAX_WEIGHT, (crowded ? seen[row] * seen[row] : 1) * size));
    }
  }
}
