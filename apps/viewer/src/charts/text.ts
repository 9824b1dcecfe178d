// Measures how much room a chart's text takes. That cannot be fixed beforehand, since fonts differ between machines.

import type { ChartAxis } from "./layers.ts";

export const FONT = { family: "Inter, system-ui, Helvetica, Arial, sans-serif", size: 12 };

const pen = new OffscreenCanvas(1, 1).getContext("2d") as OffscreenCanvasRenderingContext2D;
pen.font = `${FONT.size}px ${FONT.family}`;

/** The width in pixels of the longest line in any of the texts. */
export function widthOf(...texts: string[]): number {
  const lines = texts.flatMap((text) => text.split("\n"));
  return Math.ceil(Math.max(0, ...lines.map((line) => pen.measureText(line).width)));
}

/** The least width of a chart at which the category names along its x axis do not overlap. */
export function leastWidthFor({ names }: ChartAxis): number {
  const [gap, margins] = [6, 30];
  return names ? names.length * (widthOf(...names) + gap) + margins : 0;
}
