import { Request } from "../kernel/request.ts";
import type { Task } from "../kernel/routine.ts";
import type { FlockContext } from "../senses/flock-context.ts";
import { type Outputs, outputsOf } from "../senses/outputs.ts";
import { type Prepared, ProgramLoader } from "../senses/program-loader.ts";
import type { Force, Settings } from "./force.ts";
import { PULLED } from "./pull.ts";
import { settingsOf } from "./registry.ts";

/** The parts of a force that all the genomes of one flock share: its settings, senses, scans and memory. */
export class FlockForce {
  readonly settings: Settings;
  readonly loader: ProgramLoader;
  /** Absent for a force that has no programs, and for a pull with nothing to sense. */
  readonly prepared?: Prepared;
  /** The tasks that choose the targets that the force's senses keep. */
  readonly keeping: Task[];
  /** The tasks that give new boids their memories, work out the next values, and copy those over the old ones. */
  readonly starting: Task[] = [];
  readonly remembering: Task[] = [];
  readonly committing: Request[] = [];
  /** The values of the force's `let` parts, in a world that is inspected. */
  readonly parts?: Outputs;

  constructor(
    readonly force: Force,
    context: FlockContext,
    inspected: boolean,
  ) {
    const { memory, flock } = context;
    this.settings = settingsOf(force, flock.config);
    const loader = new ProgramLoader(context, force.senses?.(this.settings, flock.config));
    this.loader = loader;
    const programs = force.programs?.();
    this.keeping = programs?.keeps?.flatMap((one) => loader.keep(one)) ?? [];
    if (!programs || (force.pull && loader.summaryOf(PULLED).query.targets.points.capacity === 0))
      return;
    this.prepared = loader.prepare(programs.force);
    if (inspected && programs.parts)
      this.parts = outputsOf(context, loader, programs.parts.program);
    if (!programs.memory) return;
    const start = loader.prepare(programs.memory.start);
    const next = outputsOf(context, loader, programs.memory.next);
    this.starting = [...this.keeping, ...start.scans, start.load().over(flock)];
    this.remembering = next.tasks;
    this.committing = programs.memory.columns(context.dimensions).map((name, i) => {
      const [source, target] = [next.columns[i].byteOffset, flock.memories.get(name)?.byteOffset];
      return new Request(memory, "copy", { rows: flock, source, target });
    });
  }
}
