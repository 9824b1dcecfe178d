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

/** Gives the mean of such a rule over the living boids. Call it between steps. */
export function meanReader(memory: Memory, flock: Flock, runner: Runner, rule: Rule): () => number {
  const { value } = new Readings(memory, flock.capacity);
  const run = runner.load(rule, { value });
  return () => {
    run(0, flock.count);
    let sum = 0;
    for (let row = 0; row < flock.count; row++) sum += value[row];
    return sum / flock.count;
  };
}
