// The solid things in a picture of space, as plain data for either renderer.

import type { Lens } from "./lens.ts";
import type { Vector } from "./vector.ts";

export interface Body {
  place: Vector;
  /** Where the x, y and z axes of its shape point, each as long as a unit of the shape is drawn. */
  axes: Vector[];
  /** As `#rrggbb`. */
  colour: string;
}

export interface Bodies {
  birds: Body[];
  /** A ball has a radius of 1, and a box reaches from −1 to 1. Both let the birds behind them show. */
  balls: Body[];
  boxes: Body[];
  /** The colour that things fade to with distance. */
  haze: string;
}

/** Draws the bodies into the lens's part of a canvas, over what is there. */
export type Renderer = (ctx: CanvasRenderingContext2D, lens: Lens, bodies: Bodies) => void;

export const OPACITY = 0.42;

const [NOSE, TAIL] = [
  [0, 0, 1],
  [0, 0, -0.4],
];

/** The triangles of a bird that flies along z with y upwards: two raised wings and a keel, like a paper plane. */
export const BIRD: Vector[][] = [
  [0.85, 0.2, -0.75],
  [-0.85, 0.2, -0.75],
  [0, -0.35, -0.6],
].map((tip) => [NOSE, tip, TAIL]);

/** The distances from the eye at which the haze begins, and at which it would hide all. */
export function hazeOf({ distance, extent }: Lens): [from: number, to: number] {
  const span = Math.min(extent, distance);
  return [distance - span / 2, distance + 2.4 * span];
}
