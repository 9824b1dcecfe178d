import type { Flock } from "../flock.ts";
import { length } from "../portable-math.ts";
import type { Circle } from "../scenario.ts";
import type { World } from "../world.ts";

/** Counts each boid the first time it is inside the goal. */
export function countArrivals(flock: Flock, world: World, goal: Circle): void {
  const { x, y, arrived, tally } = flock;
  for (let i = 0; i < flock.count; i++) {
    if (
      arrived[i] ||
      length(world.offsetX(x[i], goal.x), world.offsetY(y[i], goal.y)) >= goal.radius
    )
      continue;
    arrived[i] = 1;
    tally.arrivals++;
    tally.arrivalSteps += world.step + 1;
  }
}
