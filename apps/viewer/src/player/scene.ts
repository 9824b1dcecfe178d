import type { Scenario, Terrain } from "@flockwork/core";
import type { Flying } from "../flocks/cast.ts";
import type { Palette } from "../theme.ts";
import { type Frame, frameIndex, type Recording, VX, X, Y, Z } from "./recording.ts";

/** One match at one moment. */
export interface Moment {
  scenario: Scenario;
  terrain: Terrain;
  flocks: Flying[];
  frame: Frame;
  /** A frame from a few steps earlier. The change of velocity since then says how far each boid banks. */
  before: Frame;
  /** The seconds by which the moment comes before its frame. */
  early: number;
}

/** A moment on a context. For the plane, the context is scaled to the world. For space, it is in pixels. */
export interface Scene extends Moment {
  ctx: CanvasRenderingContext2D;
  palette: Palette;
  /** A screen pixel in the context's units. */
  pixel: number;
  /** Where a place is drawn, or null if it is out of sight. */
  shown(place: number[]): number[] | null;
}

/** `time` is in steps, and between them while playing. */
export function momentOf(recording: Recording, time: number): Moment {
  const { scenario, terrain, flocks, stride } = recording;
  const index = frameIndex(recording, time);
  const [frame, before] = [index, Math.max(0, index - 4)].map((i) => recording.frames[i]);
  const early = stride === 1 ? Math.max(0, frame.step - time) * scenario.world.dt : 0;
  return { scenario, terrain, flocks, frame, before, early };
}

/** Where the flyer at offset `at` is: short of its frame, along its velocity. */
export function placeOf({ early }: Moment, flyers: Float32Array, at: number): number[] {
  return [X, Y, Z].map((axis) => flyers[at + axis] - early * flyers[at + axis + VX]);
}

export function colourOf({ palette, flocks }: Scene, flock: number): string {
  return palette[flocks[flock].colour];
}
