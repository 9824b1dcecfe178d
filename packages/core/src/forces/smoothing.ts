import type { Request } from "../kernel/request.ts";
import { boidProgram } from "../senses/boid-program.ts";
import type { FlockContext } from "../senses/flock-context.ts";
import { ProgramLoader } from "../senses/program-loader.ts";

const SMOOTHING = boidProgram((m) => {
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
export function smoothingOf(context: FlockContext): Request[] {
  const { flock } = context;
  const { smoothing } = flock.config;
  if (smoothing === 0) return [];
  const { load } = new ProgramLoader(context).prepare(SMOOTHING);
  return [load((slot) => (slot === "smoothing" ? smoothing : undefined)).over(flock)];
}
