// The solid things in a three-dimensional picture, as plain data that both renderers can draw. Each is an instance of
// one of three meshes, which are a bird, a ball and a box.

import type { Projection } from "./projection.ts";
import type { Vec3 } from "./vector.ts";

export interface Instance {
  place: Vec3;
  /** The mesh's x, y and z axes in the world. Their directions rotate the mesh, and their lengths scale it. */
  axes: Vec3[];
  /** As `#rrggbb`. */
  colour: string;
}

export interface Instances {
  birds: Instance[];
  /** The ball's mesh has a radius of 1, and the box's reaches from −1 to 1. Both are translucent. */
  balls: Instance[];
  boxes: Instance[];
  /** The colour that things fade to with distance. */
  haze: string;
}

/** Draws the instances into the projection's rectangle of a canvas, over what is already there. */
export type Renderer = (
  ctx: CanvasRenderingContext2D,
  projection: Projection,
  instances: Instances,
) => void;

export const OPACITY = 0.42;

const [NOSE, TAIL] = [
  [0, 0, 1],
  [0, 0, -0.4],
];

/** The triangles of a bird that flies along z with y upwards: two raised wings and a keel, like a paper plane. */
export const BIRD: Vec3[][] = [
  [0.85, 0.2, -0.75],
  [-0.85, 0.2, -0.75],
  [0, -0.35, -0.6],
].map((tip) => [NOSE, tip, TAIL]);

/** The distances from the eye at which the haze begins, and at which it would hide all. */
export function hazeOf({ distance, extent }: Projection): [from: number, to: number] {
  const span = Math.min(extent, distance);
  return [distance - span / 2, distance + 2.4 * span];
}
