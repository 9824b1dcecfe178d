import { Request } from "../kernel/request.ts";
import type { Task } from "../kernel/routine.ts";
import { type Reading, readingOf } from "../senses/readings.ts";
import { Context, type Prepared, type Runner } from "../senses/runner.ts";
import type { Force, Settings } from "./force.ts";
import { PULLED } from "./pull.ts";
import { settingsOf } from "./registry.ts";

/** The parts of a force that all the genomes of one flock share: its settings, senses, scans and memory. */
export class Wired {
  readonly settings: Settings;
  readonly context: Context;
  /** Absent for a force that has no programs, and for a pull with nothing to sense. */
  readonly rule?: Prepared;
  /** The tasks that choose the targets that the force's senses keep. */
  readonly keeping: Task[];
  /** The tasks that give new boids their memories, work out the next values, and copy those over the old ones. */
  readonly starting: Task[] = [];
  readonly remembering: Task[] = [];
  readonly committing: Request[] = [];
  /** The values of the force's `let` parts, in a world that is inspected. */
  readonly parts?: Reading;

  constructor(
    readonly force: Force,
    runner: Runner,
    inspected: boolean,
  ) {
    const { memory, flock } = runner;
    this.settings = settingsOf(force, flock.config);
    const context = new Context(runner, force.senses?.(this.settings, flock.config));
    this.context = context;
    const rules = force.rules?.();
    this.keeping = rules?.keeps?.flatMap((one) => context.keep(one)) ?? [];
    if (!rules || (force.pull && context.summaryOf(PULLED).question.targets.points.capacity === 0))
      return;
    this.rule = context.prepare(rules.force);
    if (inspected && rules.parts) this.parts = readingOf(runner, context, rules.parts.rule);
    if (!rules.memory) return;
    const start = context.prepare(rules.memory.start);
    const next = readingOf(runner, context, rules.memory.next);
    this.starting = [...this.keeping, ...start.scans, start.load().over(flock)];
    this.remembering = next.tasks;
    this.committing = rules.memory.columns(runner.dimensions).map((name, i) => {
      const [source, target] = [next.columns[i].byteOffset, flock.memories.get(name)?.byteOffset];
      return new Request(memory, "copy", { rows: flock, source, target });
    });
  }
}
