// The points of a figure that can be pointed at, and what their tooltips say.

import { figure } from "@flockwork/analysis";
import { clamp } from "@flockwork/core";
import type { Chart } from "chart.js";
import type { ChartAxis, ChartPoint, Figure, Layer } from "./layers.ts";

/** How near to a point, in pixels, the pointer has to be. */
const REACH = 24;

/** A point that has a tooltip, given as Chart.js does it: by the index of its layer and its index in that layer. */
export interface Tip {
  datasetIndex: number;
  index: number;
}

export function hasTips({ label, kind }: Layer): boolean {
  return label !== "" && !["band", "spans", "heat"].includes(kind);
}

export function tipsOf({ layers }: Figure): Tip[] {
  return layers.flatMap((layer, datasetIndex) =>
    hasTips(layer) ? layer.points.map((_, index) => ({ datasetIndex, index })) : [],
  );
}

export function pointOf({ layers }: Figure, { datasetIndex, index }: Tip): ChartPoint {
  return layers[datasetIndex].points[index];
}

/** Where a point's tooltip is anchored: at the middle of a cell, or at the top of a bar. */
export function anchorOf(
  { x, x2 = x, y, y2 = y }: ChartPoint,
  kind: Layer["kind"],
  across: ChartAxis,
): { x: number; y: number } {
  return {
    x: across.log ? Math.sqrt(x * x2) : (x + x2) / 2,
    y: kind === "cells" ? (y + y2) / 2 : y,
  };
}

export function linesOf(given: Figure, tip: Tip): string[] {
  const [{ label, kind }, point] = [given.layers[tip.datasetIndex], pointOf(given, tip)];
  const reading = ({ label, names }: ChartAxis, from: number, to?: number): string =>
    `${label} ${names?.[Math.round(from)].replace("\n", " ") ?? `${figure(from)}${to === undefined ? "" : ` to ${figure(to)}`}`}`.trim();
  return [
    point.note ?? label,
    reading(given.x, point.x, point.x2),
    reading(given.y, point.y, kind === "cells" ? point.y2 : undefined),
    ...(point.value === undefined ? [] : [`${given.shading} ${figure(point.value)}`]),
  ];
}

/**
 * The tooltip for the pointer at a pixel, if any. The pointer has to be inside a cell. In a chart of lines and bars,
 * distance along y counts for little, so it is enough to be near along x.
 */
export function tipNear(
  { scales }: Chart,
  given: Figure,
  tips: Tip[],
  x: number,
  y: number,
): Tip | undefined {
  const scattered = given.layers.some(({ kind, points }) => kind === "dots" || points[0]?.href);
  const gapAlong = (axis: "x" | "y", pixel: number, from: number, to = from): number => {
    const ends = [from, to].map((value) => scales[axis].getPixelForValue(value));
    return Math.abs(pixel - clamp(pixel, Math.min(...ends), Math.max(...ends)));
  };
  let [nearest, least]: [Tip | undefined, number] = [undefined, REACH];
  for (const tip of tips) {
    const point = pointOf(given, tip);
    const gap = Math.hypot(
      gapAlong("x", x, point.x, point.x2),
      gapAlong("y", y, point.y, point.y2) * (scattered ? 1 : 0.05),
    );
    if (gap < least && (gap === 0 || given.layers[tip.datasetIndex].kind !== "cells"))
      [nearest, least] = [tip, gap];
  }
  return nearest;
}
