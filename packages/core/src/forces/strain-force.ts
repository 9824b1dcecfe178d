import { MAX_WEIGHT } from "../kernel/constants.ts";
import type { LoadedProgram } from "../kernel/loaded-program.ts";
import type { Memory } from "../kernel/memory.ts";
import type { Request } from "../kernel/request.ts";
import type { Task } from "../kernel/routine.ts";
import type { Cueing } from "./cues.ts";
import type { FlockForce } from "./flock-force.ts";
import type { SteerInput } from "./force.ts";
import { goalRequest } from "./goal-steering.ts";
import { PULLED, setWeight, type Weight, weightAt } from "./pull.ts";
import { pushFallback } from "./push.ts";

/** One force with the genes of one genome, ready to act on the boids that carry it. */
export class StrainForce {
  readonly tasks: Task[] = [];
  /** The requests whose `from` and `to` have to follow the strain's rows. */
  private readonly executions: Request<"execute">[] = [];
  private readonly program?: LoadedProgram;
  private readonly toGoal: Request<"steerToGoal"> | null;
  private weight: Weight = {};

  constructor(
    memory: Memory,
    private readonly flockForce: FlockForce,
    private readonly input: SteerInput,
    cueing: Cueing,
  ) {
    const { force, prepared } = flockForce;
    const { flock, terrain, genes, settings } = input;
    const execute = (program: LoadedProgram): Request<"execute"> => {
      this.executions.push(program.over(flock));
      return this.executions[this.executions.length - 1];
    };
    // These are placeholders for a pull's factors, which `update` sets.
    const weight: Record<string, number> = force.pull?.weight(genes, 1) ?? {};
    this.program = prepared?.load((source, name) =>
      source === "gene" ? genes[name] : weight[source],
    );
    if (this.program)
      this.tasks.push({ address: execute(this.program).address, followUp: this.separation() });
    this.toGoal = force.goalSteering
      ? goalRequest(memory, flock, terrain, force.goalSteering(genes, settings))
      : null;
    if (this.toGoal) this.tasks.push(this.toGoal);
    const { steer } = force;
    if (steer && (force.steers?.(input) ?? true)) this.tasks.push(() => steer(input));
    const cued = this.tasks.length > 0 && cueing.around(genes);
    if (cued) this.tasks = [execute(cued[0]), ...this.tasks, execute(cued[1])];
  }

  /**
   * Call this whenever the rows, the number of living boids or the goal changes, or the flock starts or stops
   * scattering.
   */
  update(from: number, to: number, scattering: boolean): void {
    const { program, toGoal, input } = this;
    const { force, loader } = this.flockForce;
    input.from = from;
    input.to = to;
    for (const request of this.executions) {
      request.set("from", from);
      request.set("to", to);
    }
    if (loader.alleles.size > 0)
      for (const [gene, column] of loader.alleles) column.fill(input.genes[gene], from, to);
    const { goal } = input.terrain;
    if (toGoal && goal) {
      toGoal.set("from", from);
      toGoal.set("to", to);
      toGoal.set("x", goal.x);
      toGoal.set("y", goal.y);
      toGoal.set("z", goal.z ?? 0);
    }
    if (!program || !force.pull) return;
    this.weight = force.pull.weight(input.genes, input.flock.count);
    setWeight(program, this.weight, scattering && force.pull.gathers ? -1 : 1);
  }

  /**
   * Boids at exactly the same position have no direction to separate in. For a pull that `separates`, this gives the
   * follow-up that pushes each of them in its own fallback direction.
   */
  private separation(): (() => void) | undefined {
    const { force, loader } = this.flockForce;
    if (!force.pull?.separates) return undefined;
    const { crowded, push } = force.pull;
    const [gap, seen] = [
      loader.summaryOf(PULLED).read("gap"),
      loader.summaryOf(PULLED).read("seen"),
    ];
    return () => {
      const { flock, from, to } = this.input;
      // A push is a vector that the weight scales, so here it counts as a unit vector.
      const size = Math.abs(weightAt(this.weight, push ? 1 : 0));
      for (let row = from; row < to; row++) {
        if (gap[row] > 0 || seen[row] === 0) continue;
        pushFallback(
          flock,
          row,
          Math.min(MAX_WEIGHT, (crowded ? seen[row] * seen[row] : 1) * size),
        );
      }
    };
  }
}
