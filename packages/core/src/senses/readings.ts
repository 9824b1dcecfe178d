// Works formulas out for every boid and leaves the values in columns, for measures, memories and the inspector.

import type { Term } from "../formula/formula.ts";
import type { Task } from "../kernel/routine.ts";
import type { Definitions } from "../scenario/scenario.ts";
import { keptFor, type Rule, ruleOf } from "./rule.ts";
import type { Context, Runner } from "./runner.ts";
import { readingFormula } from "./scope.ts";

/** A program that writes the components of some terms, in order, to the slots "out 0", "out 1" and so on. */
export function outputRule(terms: Term[]): Rule {
  return ruleOf((m, lanesOf) => {
    for (const [i, lanes] of terms.flatMap(lanesOf).entries()) m.write(`out ${i}`, lanes);
  }, true);
}

/** The columns that an `outputProgram` writes, and the tasks that fill them for every boid. */
export interface Reading {
  columns: Float32Array[];
  tasks: Task[];
}

export function readingOf(
  { memory, flock, dimensions }: Runner,
  context: Context,
  rule: Rule,
): Reading {
  const columns = rule(dimensions).program.outputs.map(() => memory.floats(flock.capacity));
  const { scans, load } = context.prepare(rule);
  const loaded = load((source, index) => (source === "out" ? columns[Number(index)] : undefined));
  return { columns, tasks: [...scans, loaded.over(flock)] };
}

/** The program that works out a measure under `define.measures` for each boid. */
export function measureRule(define: Definitions, name: string): Rule {
  const text = define.measures[name];
  return keptFor(define, `measure ${name} ${text}`, () =>
    outputRule([readingFormula(define, `measures ${name}`, text).term]),
  );
}
