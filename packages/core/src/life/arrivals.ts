import { length } from "../math/portable-math.ts";
import type { Flock } from "../state/flock.ts";
import type { Surroundings } from "../state/surroundings.ts";

/** Counts each boid the first time it is inside the goal. */
export function countArrivals(
  flock: Flock,
  { terrain: { space, goal }, clock, listeners }: Surroundings,
): void {
  const { x, y, z, arrived, tally, count } = flock;
  if (!goal) return;
  for (let i = 0; i < count; i++) {
    if (arrived[i]) continue;
    const dx = space.offsetX(x[i], goal.x);
    if (
      Math.abs(dx) >= goal.radius ||
      length(dx, space.offsetY(y[i], goal.y), space.offsetZ(z[i], goal.z ?? 0)) >= goal.radius
    )
      continue;
    arrived[i] = 1;
    tally.arrivals++;
    tally.arrivalSteps += clock.step + 1;
    listeners.arrived?.(flock, i);
  }
}
