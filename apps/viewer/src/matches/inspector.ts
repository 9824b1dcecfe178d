import { forcesOn, type InspectedForce, neighboursOf, type Point, World } from "@flockwork/core";
import type { Replay } from "./replay.ts";

/** A boid that the reader has picked. `panel` is the index of its match among those shown side by side. */
export interface PickedBoid {
  panel: number;
  flock: number;
  id: number;
}

export interface Inspection extends PickedBoid {
  health: number;
  sight: number;
  /** Half the field of view: the angle to either side of the heading, in radians. */
  view: number;
  neighbours: Required<Point>[];
  forces: InspectedForce<number>[];
}

/**
 * A replay's frames hold no senses or forces. To get them, the match is played again in a second world, up to the step
 * on show.
 */
const followers = new WeakMap<Replay, World>();

/** What a boid senses and feels at a step, or null once it is dead. */
export function inspect(replay: Replay, pick: PickedBoid, step: number): Inspection | null {
  let world = followers.get(replay);
  if (!world || world.step > step)
    world = new World(replay.scenario, replay.fixture, world?.kernel, { inspected: true });
  followers.set(replay, world);
  while (world.step < step) world.advance();
  // The flock may be gone, if a slider has set its size to 0.
  const flock = world.flocks.at(pick.flock);
  if (!flock) return null;
  const row = flock.id.subarray(0, flock.count).indexOf(pick.id);
  if (row < 0) return null;
  const cone = Math.max(-1, flock.cone[row]);
  return {
    ...pick,
    health: flock.health[row],
    sight: flock.sight[row],
    view: Math.acos(Math.sign(cone) * Math.sqrt(Math.abs(cone))),
    neighbours: neighboursOf(world, flock, row),
    forces: forcesOn(world, flock, row),
  };
}
