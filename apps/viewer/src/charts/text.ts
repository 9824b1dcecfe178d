// The room that a chart's words take. It is measured, since fonts differ from one machine to the next.

import type { Axis } from "./layers.ts";

export const FONT = { family: "Inter, system-ui, Helvetica, Arial, sans-serif", size: 12 };

const pen = new OffscreenCanvas(1, 1).getContext("2d") as OffscreenCanvasRenderingContext2D;
pen.font = `${FONT.size}px ${FONT.family}`;

/** In pixels, of the longest line. */
export function widthOf(...texts: string[]): number {
  const lines = texts.flatMap((text) => text.split("\n"));
  return Math.ceil(Math.max(0, ...lines.map((line) => pen.measureText(line).width)));
}

/** The width of a chart on which the names along the bottom stay apart. */
export function leastWidthFor({ names }: Axis): number {
  const [gap, margins] = [6, 30];
  return names ? names.length * (widthOf(...names) + gap) + margins : 0;
}
