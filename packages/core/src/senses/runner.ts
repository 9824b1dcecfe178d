// Loads boid programs for one flock: fills each of their slots by its name, and makes the scans for their folds.

import { type Fill, type Filling, LoadedProgram } from "../kernel/loaded-program.ts";
import type { Memory } from "../kernel/memory.ts";
import { LISTS, TARGETS } from "../kernel/program.ts";
import type { Request } from "../kernel/request.ts";
import type { Task } from "../kernel/routine.ts";
import { Sheet } from "../kernel/table.ts";
import type { Dimensions } from "../math/axes.ts";
import { below, stream } from "../math/random.ts";
import type { Flock } from "../state/flock.ts";
import type { Surroundings } from "../state/surroundings.ts";
import { ask, columnOf, fillFor, geometryOf, type Question } from "./question.ts";
import type { Rule, Stage } from "./rule.ts";
import { AHEAD } from "./scope.ts";
import type { Need, Sense, Senses } from "./senses.ts";
import { isAnswer, type Summary } from "./summary.ts";

/** The numbers that change as a match goes on, which programs read through the slots "now step" and so on. */
const NOW = ["step", "living", "goal x", "goal y", "goal z", "started", "salt"];

/**
 * How a sense keeps only its best `count` targets: `scan` gives each target a key, and `nearest` says that every key
 * is at least the target's distance. Senses with the same `common` text rank alike, and can share their lists.
 */
export interface Keeping {
  stage: Stage;
  count: number;
  nearest: boolean;
  common?: string;
}

/** What all the programs of one flock share: its columns, its senses, and the numbers that change at each step. */
export class Runner {
  /** The lists of kept targets that several of the flock's forces may share, each with the scan that fills it. */
  readonly shared = new Map<string, { lists: Sheet; scan: Request }>();
  /** The values of `NOW`, which are allocated when a program first reads one. */
  private now?: { words: Int32Array; floats: Float32Array };

  constructor(
    readonly memory: Memory,
    readonly flock: Flock,
    readonly senses: Senses,
    private readonly surroundings: Surroundings,
    private readonly seed: number,
  ) {}

  get dimensions(): Dimensions {
    return this.surroundings.terrain.space.dimensions;
  }

  /** Updates the values of `NOW`. Call this before any of the flock's programs, whenever the world may have changed. */
  refresh(): void {
    const { now, flock, surroundings } = this;
    if (!now) return;
    const { goal } = surroundings.terrain;
    now.words[0] = surroundings.clock.step;
    now.words[1] = flock.count;
    now.floats[2] = goal ? goal.x : 0;
    now.floats[3] = goal ? goal.y : 0;
    now.floats[4] = goal?.z ?? 0;
    now.words[5] = flock.tally.started;
  }

  /** The value of a slot that names something of the flock or its world. */
  fill(source: string, name: string): Filling | undefined {
    const { flock, memory } = this;
    const { config, terrain } = this.surroundings;
    const { wraps, width, height, depth } = terrain.space;
    if (source === "boid") return flock.column(name);
    // A flock that lacks a force has zeros for its memories.
    if (source === "memory") return columnOf(memory, { points: flock }, name);
    if (source === "now") return this.cellOf(name);
    if (source === "lap") return wraps ? { x: width, y: height, z: depth }[name] : 0;
    return source === "dt" ? config.dt : undefined;
  }

  private cellOf(name: string): Int32Array | undefined {
    const words = this.now?.words ?? this.memory.integers(NOW.length);
    this.now ??= { words, floats: new Float32Array(words.buffer, words.byteOffset, words.length) };
    const cell = NOW.indexOf(name);
    if (name === "salt")
      words[cell] = below(stream(this.seed, `random ${this.flock.name}`), 0x1_0000_0000);
    return cell < 0 ? undefined : words.subarray(cell);
  }
}

/** A boid program whose scans have been made. They have to be performed before the program that `load` gives. */
export interface Prepared {
  scans: Task[];
  /** `given` fills the slots that only the caller knows, such as those of its genes. */
  load(given?: Fill): LoadedProgram;
}

/**
 * Loads the programs of one force, which share its senses, the targets that those keep, and its genes as columns.
 * Cues, measures and smoothing each have a loader too, with no senses of their own.
 */
export class Context {
  /** A column for each gene that a program reads for the whole flock at once. The caller fills them. */
  readonly alleles = new Map<string, Float32Array>();
  private readonly summaries = new Map<string, Summary>();
  private readonly kept = new Map<string, Sheet>();

  constructor(
    private readonly runner: Runner,
    private readonly own: Record<string, Need> = {},
  ) {}

  summaryOf(sense: string): Summary {
    const summary = this.summaries.get(sense) ?? this.runner.senses.summaryFor(this.needOf(sense));
    this.summaries.set(sense, summary);
    return summary;
  }

  /**
   * The scan that lists the targets that each boid keeps. Call this before preparing a program that reads that sense.
   */
  keep({ stage: { sense, programOf }, count, nearest, common }: Keeping): Request[] {
    const { memory, flock, shared } = this.runner;
    const question = this.questionFor(sense);
    if (question.targets.points.capacity === 0) return [];
    const { sense: of, range } = this.needOf(sense);
    const key = JSON.stringify([of, range, count, common]);
    const lists = shared.get(key)?.lists ?? new Sheet(memory, flock.capacity, count);
    const keep = { lists, nearest: nearest && question.shape === "point" };
    const scan = shared.get(key)?.scan ?? ask(memory, { ...question, keep }, programOf, this.fill);
    if (common !== undefined) shared.set(key, { lists, scan });
    this.kept.set(sense, lists);
    return [scan];
  }

  prepare(rule: Rule): Prepared {
    const { memory, flock, dimensions } = this.runner;
    const { program, stages, columns } = rule(dimensions);
    const folds = Array.from({ length: columns }, () => memory.floats(flock.capacity));
    const fill: Fill = (source, name) =>
      source === "fold" ? folds[Number(name)] : this.fill(source, name);
    return {
      scans: stages.flatMap((stage) => this.scanFor(stage, fill)),
      load: (given) =>
        new LoadedProgram(
          memory,
          program,
          (source, name) => given?.(source, name) ?? fill(source, name),
        ),
    };
  }

  private readonly fill: Fill = (source, name) => {
    if (isAnswer(source)) return this.summaryOf(name).read(source);
    if (source !== "allele") return this.runner.fill(source, name);
    const { memory, flock } = this.runner;
    if (!this.alleles.has(name)) this.alleles.set(name, memory.floats(flock.capacity));
    return this.alleles.get(name);
  };

  private needOf(sense: string): Need {
    return Object.hasOwn(this.own, sense)
      ? this.own[sense]
      : { sense: sense === AHEAD ? "ahead" : (sense as Sense) };
  }

  private questionFor(sense: string): Question {
    return this.runner.senses.questionFor(this.needOf(sense));
  }

  /** With nothing to sense there is no scan, and the folds stay zero. */
  private scanFor({ sense, programOf }: Stage, fill: Fill): Task[] {
    const { memory, flock, senses } = this.runner;
    const [question, lists] = [this.questionFor(sense), this.kept.get(sense)];
    if (question.targets.points.capacity === 0) return [];
    if (!lists) return [senses.pool.ask(question, programOf, fill)];
    const program = programOf(geometryOf(question, question.space.wraps, true));
    const bases = memory.integers(program.others.length);
    bases.set(
      program.others.map((name) => columnOf(memory, question.targets, name).byteOffset - 4),
    );
    const [first] = lists.cells;
    const listing: Record<string, Filling> = {
      [TARGETS]: bases,
      [LISTS.first]: first,
      [LISTS.stride]: { whole: first.byteLength },
      [LISTS.bytes]: { whole: first.byteLength * lists.cells.length },
    };
    const filled = fillFor(question, (source, name) => listing[source] ?? fill(source, name));
    return [new LoadedProgram(memory, program, filled).over(flock)];
  }
}
