// A *boid program* is executed once for each boid, after the scans that work out its folds. Built-in forces,
// formulas, cues, memories and measures all become boid programs.

import { type Term, termsIn } from "../formula/formula.ts";
import { componentsIn } from "../formula/operations.ts";
import { LaneArithmetic } from "../kernel/lane-arithmetic.ts";
import type { Lanes, Program } from "../kernel/program.ts";
import { type Dimensions, perDimensions } from "../math/axes.ts";
import type { Definitions } from "../scenario/scenario.ts";
import { foldingProgram } from "./folds.ts";
import { type FoldTerm, lanesIn } from "./lanes.ts";
import type { Geometry } from "./pairs.ts";
import { forEachGeometry } from "./question.ts";

/** One scan over the targets of a sense. Its program depends on the geometry with which the flock senses them. */
export interface Stage {
  sense: string;
  programOf(geometry: Geometry): Program;
}

/** Gives the instructions for 2D or for 3D, which are written on first use. */
export type Rule = (dimensions: Dimensions) => Programs;

export interface Programs {
  program: Program;
  /** The scans for the program's folds. Their order matters, since one fold may read another. */
  stages: Stage[];
  /** The number of columns that the scans leave folds in. The slots "fold 0", "fold 1" and so on name them. */
  columns: number;
}

export function stageOf(sense: string, write: Stage["programOf"]): Stage {
  return { sense, programOf: forEachGeometry(write) };
}

/** Writes instructions into the program `m`. `lanesOf` appends those of a formula's term, and gives its components. */
type Writer = (m: LaneArithmetic, lanesOf: (term: Term) => Lanes[]) => void;

export function ruleOf(write: Writer, geneColumns = false): Rule {
  return perDimensions((dimensions) => programsOf(write, geneColumns, dimensions));
}

function programsOf(write: Writer, geneColumns: boolean, dimensions: Dimensions): Programs {
  const folds = new Map<FoldTerm, { slots: string[]; depth: number }>();
  let columns = 0;
  const planned = (fold: FoldTerm): { slots: string[]; depth: number } => {
    const known = folds.get(fold);
    if (known) return known;
    const inner = termsIn(fold.term, false).flatMap((term) =>
      "fold" in term ? planned(term).depth : [],
    );
    const plan = {
      slots: componentsIn(dimensions, fold.kind).map(() => `fold ${columns++}`),
      depth: 1 + Math.max(0, ...inner),
    };
    folds.set(fold, plan);
    return plan;
  };
  const foldSlots = (fold: FoldTerm): string[] => planned(fold).slots;
  const program = new LaneArithmetic(dimensions);
  write(program, lanesIn(program, { geneColumns, foldSlots }));

  // The folds over one sense that are nested equally deep share a scan.
  const together = new Map<string, FoldTerm[]>();
  for (const [fold, { depth }] of [...folds].sort(([, a], [, b]) => a.depth - b.depth)) {
    const key = `${depth} ${fold.sense}`;
    together.set(key, [...(together.get(key) ?? []), fold]);
  }
  const stages = [...together.values()].map((some) =>
    stageOf(some[0].sense, (geometry) => foldingProgram(some, foldSlots, geometry)),
  );
  return { program, stages, columns };
}

const MOST_KEPT = 200;
const byText = new Map<string, Map<string, unknown>>();
const byObject = new WeakMap<object, Map<string, unknown>>();

/** Caches what `make` makes from some definitions, under a `key` that names it. */
export function keptFor<T>({ forces }: Definitions, key: string, make: () => T): T {
  let kept = byObject.get(forces);
  if (!kept) {
    const text = JSON.stringify(forces);
    if (byText.size >= MOST_KEPT) byText.clear();
    kept = byText.get(text) ?? new Map();
    byText.set(text, kept);
    byObject.set(forces, kept);
  }
  if (!kept.has(key)) {
    if (kept.size >= MOST_KEPT) kept.clear();
    kept.set(key, make());
  }
  return kept.get(key) as T;
}
