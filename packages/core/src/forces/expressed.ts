import { MAX_WEIGHT } from "../kernel/constants.ts";
import type { LoadedProgram } from "../kernel/loaded-program.ts";
import type { Memory } from "../kernel/memory.ts";
import type { Request } from "../kernel/request.ts";
import type { Task } from "../kernel/routine.ts";
import type { Cueing } from "./cues.ts";
import type { Steering } from "./force.ts";
import { homeRequest } from "./home.ts";
import { PULLED, type Weight, weigh, weightAt } from "./pull.ts";
import { pushOwnWay } from "./push.ts";
import type { Wired } from "./wired.ts";

/** One force with the genes of one genome, ready to act on the boids that carry it. */
export class Expressed {
  readonly tasks: Task[] = [];
  /** The requests whose `from` and `to` have to follow the strain's rows. */
  private readonly runs: Request<"run">[] = [];
  private readonly program?: LoadedProgram;
  private readonly home: Request<"home"> | null;
  private weight: Weight = {};

  constructor(
    memory: Memory,
    private readonly wired: Wired,
    private readonly steering: Steering,
    cueing: Cueing,
  ) {
    const { force, rule } = wired;
    const { flock, terrain, genes, settings } = steering;
    const run = (program: LoadedProgram): Request<"run"> => {
      this.runs.push(program.over(flock));
      return this.runs[this.runs.length - 1];
    };
    // These are placeholders for a pull's factors, which `update` sets.
    const weight: Record<string, number> = force.pull?.weight(genes, 1) ?? {};
    this.program = rule?.load((source, name) => (source === "gene" ? genes[name] : weight[source]));
    if (this.program)
      this.tasks.push({ address: run(this.program).address, attend: this.parting() });
    this.home = force.home
      ? homeRequest(memory, flock, terrain, force.home(genes, settings))
      : null;
    if (this.home) this.tasks.push(this.home);
    const { steer } = force;
    if (steer && (force.steers?.(steering) ?? true)) this.tasks.push(() => steer(steering));
    const cued = this.tasks.length > 0 && cueing.around(genes);
    if (cued) this.tasks = [run(cued[0]), ...this.tasks, run(cued[1])];
  }

  /**
   * Call this whenever the rows, the number of living boids or the goal changes, or the flock starts or stops
   * scattering.
   */
  aim(from: number, to: number, scattering: boolean): void {
    const { program, home, steering } = this;
    const { force, context } = this.wired;
    steering.from = from;
    steering.to = to;
    for (const request of this.runs) {
      request.set("from", from);
      request.set("to", to);
    }
    if (context.alleles.size > 0)
      for (const [gene, column] of context.alleles) column.fill(steering.genes[gene], from, to);
    const { goal } = steering.terrain;
    if (home && goal) {
      home.set("from", from);
      home.set("to", to);
      home.set("x", goal.x);
      home.set("y", goal.y);
      home.set("z", goal.z ?? 0);
    }
    if (!program || !force.pull) return;
    this.weight = force.pull.weight(steering.genes, steering.flock.count);
    weigh(program, this.weight, scattering && force.pull.gathers ? -1 : 1);
  }

  /**
   * Boids at exactly the same position have no direction to separate in. For a pull that `separates`, this gives the
   * follow-up that pushes each of them in its own fallback direction.
   */
  private parting(): (() => void) | undefined {
    const { force, context } = this.wired;
    if (!force.pull?.parts) return undefined;
    const { crowded, push } = force.pull;
    const [gap, seen] = [
      context.summaryOf(PULLED).read("gap"),
      context.summaryOf(PULLED).read("seen"),
    ];
    return () => {
      const { flock, from, to } = this.steering;
      // A push is a vector that the weight scales, so here it counts as a unit vector.
      const size = Math.abs(weightAt(this.weight, push ? 1 : 0));
      for (let row = from; row < to; row++) {
        if (gap[row] > 0 || seen[row] === 0) continue;
        pushOwnWay(flock, row, Math.min(MAX_WEIGHT, (crowded ? seen[row] * seen[row] : 1) * size));
      }
    };
  }
}
