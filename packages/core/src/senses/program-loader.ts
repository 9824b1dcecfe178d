// Loads boid programs for one flock: fills each of their slots by its name, and makes the scans for their folds.

import { type Fill, LoadedProgram, type SlotValue } from "../kernel/loaded-program.ts";
import { LISTS, TARGETS } from "../kernel/program.ts";
import type { Request } from "../kernel/request.ts";
import type { Task } from "../kernel/routine.ts";
import { KeptTargets } from "../kernel/table.ts";
import type { BoidProgram, SenseScan } from "./boid-program.ts";
import type { FlockContext } from "./flock-context.ts";
import { columnOf, fillFor, geometryOf, type Query, scanFor } from "./query.ts";
import { AHEAD } from "./scope.ts";
import type { Need, Sense } from "./senses.ts";
import { isSummaryColumn, type Summary } from "./summary.ts";

/**
 * How a sense keeps only its best `count` targets: `scan` gives each target a key, and `nearest` says that every key
 * is at least the target's distance. Senses with the same `common` text rank alike, and can share their lists.
 */
export interface Ranking {
  scan: SenseScan;
  count: number;
  nearest: boolean;
  common?: string;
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
export class ProgramLoader {
  /** A column for each gene that a program reads for the whole flock at once. The caller fills them. */
  readonly alleles = new Map<string, Float32Array>();
  private readonly summaries = new Map<string, Summary>();
  private readonly kept = new Map<string, KeptTargets>();

  constructor(
    private readonly context: FlockContext,
    private readonly own: Record<string, Need> = {},
  ) {}

  summaryOf(sense: string): Summary {
    const summary = this.summaries.get(sense) ?? this.context.senses.summaryFor(this.needOf(sense));
    this.summaries.set(sense, summary);
    return summary;
  }

  /**
   * The scan that lists the targets that each boid keeps. Call this before preparing a program that reads that sense.
   */
  keep({ scan: { sense, programOf }, count, nearest, common }: Ranking): Request[] {
    const { memory, flock, shared } = this.context;
    const query = this.queryFor(sense);
    if (query.targets.points.capacity === 0) return [];
    const { sense: of, range } = this.needOf(sense);
    const key = JSON.stringify([of, range, count, common]);
    const lists = shared.get(key)?.lists ?? new KeptTargets(memory, flock.capacity, count);
    const keep = { lists, nearest: nearest && query.shape === "point" };
    const scan = shared.get(key)?.scan ?? scanFor(memory, { ...query, keep }, programOf, this.fill);
    if (common !== undefined) shared.set(key, { lists, scan });
    this.kept.set(sense, lists);
    return [scan];
  }

  prepare(boidProgram: BoidProgram): Prepared {
    const { memory, flock, dimensions } = this.context;
    const { program, foldScans, columns } = boidProgram(dimensions);
    const folds = Array.from({ length: columns }, () => memory.floats(flock.capacity));
    const fill: Fill = (source, name) =>
      source === "fold" ? folds[Number(name)] : this.fill(source, name);
    return {
      scans: foldScans.flatMap((scan) => this.foldScanOf(scan, fill)),
      load: (given) =>
        new LoadedProgram(
          memory,
          program,
          (source, name) => given?.(source, name) ?? fill(source, name),
        ),
    };
  }

  private readonly fill: Fill = (source, name) => {
    if (isSummaryColumn(source)) return this.summaryOf(name).read(source);
    if (source !== "allele") return this.context.fill(source, name);
    const { memory, flock } = this.context;
    if (!this.alleles.has(name)) this.alleles.set(name, memory.floats(flock.capacity));
    return this.alleles.get(name);
  };

  private needOf(sense: string): Need {
    return Object.hasOwn(this.own, sense)
      ? this.own[sense]
      : { sense: sense === AHEAD ? "ahead" : (sense as Sense) };
  }

  private queryFor(sense: string): Query {
    return this.context.senses.queryFor(this.needOf(sense));
  }

  /** With nothing to sense there is no scan, and the folds stay zero. */
  private foldScanOf({ sense, programOf }: SenseScan, fill: Fill): Task[] {
    const { memory, flock, senses } = this.context;
    const [query, lists] = [this.queryFor(sense), this.kept.get(sense)];
    if (query.targets.points.capacity === 0) return [];
    if (!lists) return [senses.sharedScans.scanFor(query, programOf, fill)];
    const program = programOf(geometryOf(query, query.space.wraps, true));
    const bases = memory.integers(program.others.length);
    bases.set(program.others.map((name) => columnOf(memory, query.targets, name).byteOffset - 4));
    const [first] = lists.ranks;
    const listing: Record<string, SlotValue> = {
      [TARGETS]: bases,
      [LISTS.first]: first,
      [LISTS.stride]: { whole: first.byteLength },
      [LISTS.bytes]: { whole: first.byteLength * lists.ranks.length },
    };
    const filled = fillFor(query, (source, name) => listing[source] ?? fill(source, name));
    return [new LoadedProgram(memory, program, filled).over(flock)];
  }
}
