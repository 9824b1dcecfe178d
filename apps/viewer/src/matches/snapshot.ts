import type { Scenario, Terrain, World } from "@flockwork/core";
import { type FlockLabels, type LabelledFlock, labelledFlocksIn } from "../flocks/match-labels.ts";
import { type Frame, frameIndex, frameOf, type Replay, VX, X, Y, Z } from "./replay.ts";

/** All that is needed to draw one match at one moment. */
export interface Snapshot {
  scenario: Scenario;
  terrain: Terrain;
  flocks: LabelledFlock[];
  frame: Frame;
  /** A frame from a few steps earlier. The change of velocity since then says how far each boid banks. */
  before: Frame;
  /** How many seconds earlier than `frame` the moment is. Boids are moved back by this much, for smooth motion. */
  early: number;
}

/** `time` is in steps, and may have a fractional part. */
export function snapshotOf(replay: Replay, time: number): Snapshot {
  const { scenario, terrain, flocks, stride } = replay;
  const index = frameIndex(replay, time);
  const [frame, before] = [index, Math.max(0, index - 4)].map((i) => replay.frames[i]);
  const early = stride === 1 ? Math.max(0, frame.step - time) * scenario.world.dt : 0;
  return { scenario, terrain, flocks, frame, before, early };
}

/** The two latest frames that were drawn of each world. */
const lastFrames = new WeakMap<World, Frame[]>();

/**
 * A snapshot of a world that is being played live. `time` is in steps, and the world may be up to one step ahead of it.
 */
export function liveSnapshot(world: World, labels: FlockLabels, time: number): Snapshot {
  const { scenario, terrain, step } = world;
  const early = Math.max(0, step - time) * scenario.world.dt;
  const frame = frameOf(world);
  const [before = frame, last] = lastFrames.get(world) ?? [];
  if (last?.step !== step) lastFrames.set(world, [last ?? frame, frame]);
  return { scenario, terrain, flocks: labelledFlocksIn(world, labels), frame, before, early };
}

/** The position of the boid at offset `at` of a frame, moved back along its velocity to the snapshot's own time. */
export function placeOf({ early }: Snapshot, boids: Float32Array, at: number): number[] {
  return [X, Y, Z].map((axis) => boids[at + axis] - early * boids[at + axis + VX]);
}
