// The colour scale of a heat map's cells, and its legend.

import { figure } from "@flockwork/analysis";
import { interpolateRdBu, interpolateViridis } from "d3-scale-chromatic";
import type { Figure } from "./layers.ts";
import { widthOf } from "./text.ts";

export interface Shading {
  /** The ends of the scale. They are widened, if need be, to include the figure's neutral value. */
  least: number;
  most: number;
  colourOf(value: number): string;
}

/**
 * How far the diverging scale is used to either side of its middle, out of 0.5. Its darkest red and darkest blue are
 * left out, since they are hard to tell apart.
 */
const DEEPEST = 0.42;

export function shadingOf({ layers, neutral }: Figure): Shading | undefined {
  const values = layers.flatMap(({ kind, points }) =>
    kind === "cells" ? points.map(({ value = 0 }) => value) : [],
  );
  if (values.length === 0) return undefined;
  const [least, most] = [Math.min, Math.max].map((end) => end(...values, neutral ?? values[0]));
  if (neutral === undefined)
    return {
      least,
      most,
      colourOf: (value) => interpolateViridis((value - least) / (most - least) || 0),
    };
  const furthest = Math.max(most - neutral, neutral - least) || 1;
  return {
    least,
    most,
    colourOf: (value) => interpolateRdBu(0.5 + (DEEPEST * (value - neutral)) / furthest),
  };
}

/** Whether black is easier to read on a colour than white. The colour is `#rrggbb` or `rgb(r, g, b)`. */
export function isLight(colour: string): boolean {
  const parts = colour.startsWith("#")
    ? (colour.match(/\w\w/g) ?? []).map((hex) => Number.parseInt(hex, 16))
    : (colour.match(/\d+/g) ?? []).map(Number);
  const [red, green, blue] = parts.map((part) => (part / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.18;
}

/** Draws the legend of the colour scale along the top of the picture. */
export function drawRamp(
  ctx: CanvasRenderingContext2D,
  { least, most, colourOf }: Shading,
  label: string,
  ink: string,
): void {
  const start = `${label}:  ${figure(least)}`;
  const [steps, step, left] = [20, 4, widthOf(start) + 7];
  for (let i = 0; i < steps; i++) {
    ctx.fillStyle = colourOf(least + ((most - least) * i) / (steps - 1));
    ctx.fillRect(left + step * i, 4, step + 0.5, 10);
  }
  Object.assign(ctx, { fillStyle: ink, textAlign: "left", textBaseline: "middle" });
  ctx.fillText(start, 2, 10);
  ctx.fillText(figure(most), left + steps * step + 5, 10);
}
