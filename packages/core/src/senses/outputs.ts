// Works formulas out for every boid and leaves the values in columns, for measures, memories and the inspector.

import type { Term } from "../formula/formula.ts";
import type { Task } from "../kernel/routine.ts";
import type { Definitions } from "../scenario/scenario.ts";
import { type BoidProgram, boidProgram } from "./boid-program.ts";
import { cached } from "./cache.ts";
import type { FlockContext } from "./flock-context.ts";
import type { ProgramLoader } from "./program-loader.ts";
import { measureOrCueFormula } from "./scope.ts";

/** A program that writes the components of some terms, in order, to the slots "out 0", "out 1" and so on. */
export function outputProgram(terms: Term[]): BoidProgram {
  return boidProgram((m, lanesOf) => {
    for (const [i, lanes] of terms.flatMap(lanesOf).entries()) m.write(`out ${i}`, lanes);
  }, true);
}

/** The columns that an `outputProgram` writes, and the tasks that fill them for every boid. */
export interface Outputs {
  columns: Float32Array[];
  tasks: Task[];
}

export function outputsOf(
  { memory, flock, dimensions }: FlockContext,
  loader: ProgramLoader,
  programOf: BoidProgram,
): Outputs {
  const columns = programOf(dimensions).program.outputs.map(() => memory.floats(flock.capacity));
  const { scans, load } = loader.prepare(programOf);
  const loaded = load((source, index) => (source === "out" ? columns[Number(index)] : undefined));
  return { columns, tasks: [...scans, loaded.over(flock)] };
}

/** The program that works out a measure under `define.measures` for each boid. */
export function measureProgram(define: Definitions, name: string): BoidProgram {
  const text = define.measures[name];
  return cached(define, `measure ${name} ${text}`, () =>
    outputProgram([measureOrCueFormula(define, `measures ${name}`, text).term]),
  );
}
