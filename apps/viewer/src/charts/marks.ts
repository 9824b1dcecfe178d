// The things that charts are drawn with.

import { UNBOUNDED } from "@flockwork/analysis";
import type { Chart } from "chart.js";
import { faded } from "../theme.ts";
import type { Point, Series } from "./chart.tsx";

/** Dashes tell lines apart where colour cannot. */
const DASHES = [[], [6, 4], [2, 3], [10, 3, 2, 3]];

/** Dashed lines are drawn on top, so that two lines that coincide both show. */
export function line(label: string, data: Point[], colour: string, dash = 0): Series {
  const style = {
    borderColor: colour,
    backgroundColor: colour,
    borderWidth: 2,
    borderDash: DASHES[dash % DASHES.length],
  };
  return {
    type: "line",
    label,
    data,
    pointRadius: data.length === 1 ? 3 : 0,
    order: -dash,
    ...style,
  };
}

export function dots(label: string, data: Point[], colour: string, pointRadius: number): Series {
  return {
    type: "line",
    label,
    data,
    showLine: false,
    pointRadius,
    borderColor: colour,
    backgroundColor: colour,
  };
}

export function band(low: Point[], high: Point[], colour: string): Series[] {
  const edge = { type: "line", borderWidth: 0, pointRadius: 0, pointHoverRadius: 0 } as const;
  // An axis cannot span an interval that overflowed.
  const bounded = (_: Point, i: number): boolean => high[i].y - low[i].y < UNBOUNDED;
  return [
    { ...edge, data: low.filter(bounded) },
    { ...edge, data: high.filter(bounded), fill: "-1", backgroundColor: faded(colour, 0.16) },
  ];
}

export function bars(label: string, data: Point[], colour: string): Series {
  return {
    type: "bar",
    label,
    data,
    backgroundColor: colour,
    barPercentage: 0.9,
    categoryPercentage: 1,
    grouped: false,
  };
}

/** A dashed line across the chart at one value of an axis, with a word beside it. */
export function rule(
  chart: Chart,
  axis: "x" | "y",
  value: number,
  colour: string,
  text = "",
): void {
  const { ctx, chartArea: area } = chart;
  const at = chart.scales[axis].getPixelForValue(value);
  if (axis === "y" && (at < area.top || at > area.bottom)) return;
  ctx.save();
  Object.assign(ctx, {
    strokeStyle: colour,
    fillStyle: colour,
    lineWidth: 1.5,
    font: "11px Inter, system-ui, sans-serif",
  });
  ctx.setLineDash([4, 3]);
  ctx.beginPath();
  ctx.moveTo(axis === "x" ? at : area.left, axis === "x" ? area.top : at);
  ctx.lineTo(axis === "x" ? at : area.right, axis === "x" ? area.bottom : at);
  ctx.stroke();
  const beside = at - area.top < 16 ? at + 14 : at - 5;
  ctx.fillText(text, axis === "x" ? at + 5 : area.left + 5, axis === "x" ? area.top + 10 : beside);
  ctx.restore();
}
