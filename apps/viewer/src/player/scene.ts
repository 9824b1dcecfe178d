import type { Scenario, Terrain } from "@flockwork/core";
import type { Flying } from "../flocks/cast.ts";
import type { Palette } from "../theme.ts";
import { type Frame, frameIndex, type Recording, VX, VY, X, Y } from "./recording.ts";

/** One match at one moment. */
export interface Moment {
  scenario: Scenario;
  terrain: Terrain;
  flocks: Flying[];
  frame: Frame;
  /** The seconds by which the moment comes before its frame. */
  early: number;
}

/** A moment, on a context that is scaled to the world. */
export interface Scene extends Moment {
  ctx: CanvasRenderingContext2D;
  palette: Palette;
  /** A screen pixel in the world's units. */
  pixel: number;
}

/** `time` is in steps, and between them while playing. */
export function momentOf(recording: Recording, time: number): Moment {
  const { scenario, terrain, flocks, stride } = recording;
  const frame = recording.frames[frameIndex(recording, time)];
  const early = stride === 1 ? Math.max(0, frame.step - time) * scenario.world.dt : 0;
  return { scenario, terrain, flocks, frame, early };
}

/** Where the flyer at offset `at` is: short of its frame, along its velocity. */
export function placeOf({ early }: Moment, flyers: Float32Array, at: number): number[] {
  return [flyers[at + X] - early * flyers[at + VX], flyers[at + Y] - early * flyers[at + VY]];
}

export function colourOf({ palette, flocks }: Scene, flock: number): string {
  return palette[flocks[flock].colour];
}
