import type { Request } from "../kernel/request.ts";
import { ruleOf } from "../senses/rule.ts";
import { Context, type Runner } from "../senses/runner.ts";

const SMOOTHING = ruleOf((m) => {
  const kept = m.value("smoothing");
  for (const [now, last] of [
    ["boid ax", "boid lastX"],
    ["boid ay", "boid lastY"],
  ]) {
    const fresh = m.multiply(m.subtract(m.number(1), kept), m.column(now));
    const smoothed = m.add(m.multiply(kept, m.column(last)), fresh);
    m.write(now, smoothed);
    m.write(last, smoothed);
  }
});

/** What blends each boid's summed force with that of its last step, if its flock asks for that. */
export function smoothingOf(runner: Runner): Request[] {
  const { flock } = runner;
  const { smoothing } = flock.config;
  if (smoothing === 0) return [];
  const { load } = new Context(runner).prepare(SMOOTHING);
  return [load((slot) => (slot === "smoothing" ? smoothing : undefined)).over(flock)];
}
