// A *boid program* is executed once for each boid, after the scans that work out its folds. Built-in forces,
// formulas, cues, memories and measures all become boid programs.

import { type Term, termsIn } from "../formula/formula.ts";
import { componentsIn } from "../formula/operations.ts";
import { LaneArithmetic } from "../kernel/lane-arithmetic.ts";
import type { Lanes, Program } from "../kernel/program.ts";
import { type Dimensions, perDimensions } from "../math/axes.ts";
import { foldingProgram } from "./folds.ts";
import { type FoldTerm, lanesIn } from "./lanes.ts";
import type { Geometry } from "./pairs.ts";
import { forEachGeometry } from "./query.ts";

/** One scan over the targets of a sense. Its program depends on the geometry with which the flock senses them. */
export interface SenseScan {
  sense: string;
  programOf(geometry: Geometry): Program;
}

/** Gives the instructions for 2D or for 3D, which are written on first use. */
export type BoidProgram = (dimensions: Dimensions) => WrittenProgram;

export interface WrittenProgram {
  program: Program;
  /** The scans for the program's folds. Their order matters, since one fold may read another. */
  foldScans: SenseScan[];
  /** The number of columns that the scans leave folds in. The slots "fold 0", "fold 1" and so on name them. */
  columns: number;
}

export function senseScanOf(sense: string, write: SenseScan["programOf"]): SenseScan {
  return { sense, programOf: forEachGeometry(write) };
}

/** Writes instructions into the program `m`. `lanesOf` appends those of a formula's term, and gives its components. */
type Writer = (m: LaneArithmetic, lanesOf: (term: Term) => Lanes[]) => void;

export function boidProgram(write: Writer, geneColumns = false): BoidProgram {
  return perDimensions((dimensions) => writeProgram(write, geneColumns, dimensions));
}

function writeProgram(write: Writer, geneColumns: boolean, dimensions: Dimensions): WrittenProgram {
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
  const foldScans = [...together.values()].map((some) =>
    senseScanOf(some[0].sense, (geometry) => foldingProgram(some, foldSlots, geometry)),
  );
  return { program, foldScans, columns };
}
