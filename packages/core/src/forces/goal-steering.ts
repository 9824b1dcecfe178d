import type { Memory } from "../kernel/memory.ts";
import { Request } from "../kernel/request.ts";
import type { Terrain } from "../space/terrain.ts";
import type { Flock } from "../state/flock.ts";
import type { GoalSteering } from "./force.ts";

/**
 * The request that steers a flock to the goal, or null with no goal. `StrainForce.update` sets its rows and the goal.
 */
export function goalRequest(
  memory: Memory,
  flock: Flock,
  { space, goal }: Terrain,
  steering: GoalSteering,
): Request<"steerToGoal"> | null {
  if (!goal) return null;
  return new Request(memory, "steerToGoal", {
    boids: flock,
    chosen: flock.informed.byteOffset,
    width: space.wraps ? space.width : 0,
    height: space.wraps ? space.height : 0,
    depth: space.wraps ? space.depth : 0,
    is3d: Number(space.depth > 0),
    eagerness: "eagerness" in steering ? steering.eagerness : 0,
    slowsFrom: "slowing" in steering ? goal.radius + steering.slowing : 0,
    restsWithin: goal.radius,
    cap: flock.config.maxForce ?? Number.POSITIVE_INFINITY,
    gain: steering.gain,
  });
}
