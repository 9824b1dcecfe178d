import type { Memory } from "../kernel/memory.ts";
import { Request } from "../kernel/request.ts";
import type { Flock } from "../state/flock.ts";

/** The request that drains a flock's health for a step, and counts its collisions. */
export function healthDrainOf(
  memory: Memory,
  flock: Flock,
  gaps: Float32Array,
  dt: number,
): Request<"drainHealth"> {
  const { max, drain, collisionDrain, collisionDistance } = flock.config.health;
  return new Request(memory, "drainHealth", {
    boids: flock,
    gaps: gaps.byteOffset,
    maxHealth: max,
    drain: drain * dt,
    collisionDrain: collisionDrain * dt,
    collisionDistance,
  });
}
