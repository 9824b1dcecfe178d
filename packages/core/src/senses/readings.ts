import type { Memory } from "../kernel/memory.ts";
import { Table } from "../kernel/table.ts";
import type { Flock } from "../state/flock.ts";
import { type Rule, type Runner, ruleOf } from "./rule.ts";

class Readings extends Table {
  readonly value = this.floats();
}

/** The rule that works a defined measure out for each boid. */
export function readingRule(text: string): Rule {
  return ruleOf(["reading", text], {}, (m, read) =>
    m.write("given value", read(text, "number")[0]),
  );
}

/** Gives the value of such a rule for each living boid. Call it between steps. */
export function readerOf(
  memory: Memory,
  flock: Flock,
  runner: Runner,
  rule: Rule,
): () => Float32Array {
  const { value } = new Readings(memory, flock.capacity);
  const run = runner.load(rule, { value });
  return () => {
    run(0, flock.count);
    return value.subarray(0, flock.count);
  };
}
