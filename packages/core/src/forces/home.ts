import type { Memory } from "../kernel/memory.ts";
import { Request } from "../kernel/request.ts";
import type { Terrain } from "../space/terrain.ts";
import type { Flock } from "../state/flock.ts";
import type { Homing } from "./force.ts";

/**
 * The request that steers a flock to the goal, or null with no goal. `StrainForce.update` sets its rows and the goal.
 */
export function homeRequest(
  memory: Memory,
  flock: Flock,
  { space, goal }: Terrain,
  homing: Homing,
): Request<"home"> | null {
  if (!goal) return null;
  return new Request(memory, "home", {
    bodies: flock,
    chosen: flock.informed.byteOffset,
    width: space.wraps ? space.width : 0,
    height: space.wraps ? space.height : 0,
    depth: space.wraps ? space.depth : 0,
    deep: Number(space.depth > 0),
    eagerness: "eagerness" in homing ? homing.eagerness : 0,
    slowsFrom: "slowing" in homing ? goal.radius + homing.slowing : 0,
    restsWithin: goal.radius,
    cap: flock.config.maxForce ?? Number.POSITIVE_INFINITY,
    gain: homing.gain,
  });
}
