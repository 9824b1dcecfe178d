import type { World } from "@flockwork/core";
import { type Cast, flyingIn } from "../flocks/cast.ts";
import { type Frame, frameOf } from "../player/recording.ts";
import type { Moment } from "../player/scene.ts";

/** The two latest frames that were drawn of each world. */
const lastFrames = new WeakMap<World, Frame[]>();

/** `time` is in steps, and a world may be up to one step ahead of it. */
export function momentIn(world: World, cast: Cast, time: number): Moment {
  const { scenario, terrain, step } = world;
  const early = Math.max(0, step - time) * scenario.world.dt;
  const frame = frameOf(world);
  const [before = frame, last] = lastFrames.get(world) ?? [];
  if (last?.step !== step) lastFrames.set(world, [last ?? frame, frame]);
  return { scenario, terrain, flocks: flyingIn(world, cast), frame, before, early };
}
