import type { Request } from "../kernel/request.ts";
import { ruleOf } from "../senses/rule.ts";
import { Context, type Runner } from "../senses/runner.ts";

const SMOOTHING = ruleOf((m) => {
  const kept = m.value("smoothing");
  const last = m.own("last");
  const smoothed = m
    .own("a")
    .map((now, axis) =>
      m.add(m.multiply(kept, last[axis]), m.multiply(m.subtract(m.number(1), kept), now)),
    );
  m.setOwn("a", smoothed);
  m.setOwn("last", smoothed);
});

/** The request that blends each boid's summed force with that of its last step, if its flock has `smoothing`. */
export function smoothingOf(runner: Runner): Request[] {
  const { flock } = runner;
  const { smoothing } = flock.config;
  if (smoothing === 0) return [];
  const { load } = new Context(runner).prepare(SMOOTHING);
  return [load((slot) => (slot === "smoothing" ? smoothing : undefined)).over(flock)];
}
