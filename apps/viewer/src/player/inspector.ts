import { type Felt, forcesOn, neighboursOf, type Point, World } from "@flockwork/core";
import type { Recording } from "./recording.ts";

export interface Pick {
  panel: number;
  flock: number;
  id: number;
}

export interface Inspection extends Pick {
  health: number;
  sight: number;
  /** To either side of the heading, in radians. */
  view: number;
  neighbours: Required<Point>[];
  forces: Felt<number>[];
}

/** Frames hold no senses or forces, so a second world follows the playhead to supply them. */
const followers = new WeakMap<Recording, World>();

/** What a boid senses and feels at a step, or null once it is dead. */
export function inspect(recording: Recording, pick: Pick, step: number): Inspection | null {
  let world = followers.get(recording);
  if (!world || world.step > step)
    world = new World(recording.scenario, recording.fixture, world?.kernel, { inspected: true });
  followers.set(recording, world);
  while (world.step < step) world.advance();
  // A slider may have taken its whole flock away.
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
