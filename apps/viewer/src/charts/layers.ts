// A chart as plain data, from which its picture and its CSV are both made.

import { UNBOUNDED } from "@flockwork/analysis";
import type { Colour } from "../theme.ts";

export interface Axis {
  label: string;
  min?: number;
  max?: number;
  log?: boolean;
  whole?: boolean;
  /** With no ticks. */
  bare?: boolean;
  /** For an axis of things, whose values are 0, 1, 2 and so on. */
  names?: string[];
}

export interface Point {
  x: number;
  y: number;
  /** The other end of a band or a span, or the far corner of a box. */
  x2?: number;
  y2?: number;
  /** What a box is shaded by. */
  value?: number;
  /** Words to write on this point. For a dashed line, they stand beside the line. */
  text?: string;
  /** Its tooltip's first line, in place of its layer's label. */
  note?: string;
  faint?: boolean;
  href?: string;
}

export interface Layer {
  kind:
    | "line"
    | "dots"
    | "band"
    | "spans"
    | "boxes"
    | "heat"
    | "cells"
    | "words"
    | "across"
    | "upright";
  /** A layer with no label stays out of the legend and the tooltips. */
  label: string;
  points: Point[];
  colour: Colour;
  /** Which of the dashes a line has. They tell lines apart where colour cannot. */
  dash?: number;
  /** A dot's radius, or a line's width. */
  size?: number;
  opacity?: number;
  /** Left out of the legend, although it has a label. */
  aside?: boolean;
}

export interface Figure {
  /** What a screen reader says of it. Up to any full stop, it also names its files. */
  description: string;
  x: Axis;
  y: Axis;
  layers: Layer[];
  /** What the `value` of a point is. */
  shading?: string;
  /** A value that is neither good nor bad, such as a margin of 0. Cells then have one hue above it and another below. */
  neutral?: number;
  height?: number;
}

export function line(label: string, points: Point[], colour: Colour, dash = 0): Layer {
  return { kind: "line", label, points, colour, dash };
}

export function dots(label: string, points: Point[], colour: Colour, size = 3): Layer {
  return { kind: "dots", label, points, colour, size };
}

/** From each `y` to its `y2`. An axis cannot span an interval that overflowed. */
export function band(label: string, points: Point[], colour: Colour): Layer {
  const bounded = points.filter(({ y, y2 = y }) => y2 - y < UNBOUNDED);
  return { kind: "band", label, points: bounded, colour };
}

/** Bars that stand side by side over each whole x, as on an axis of names. This is the series at `index` among `series`. */
export function groupedBars(
  label: string,
  heights: number[],
  colour: Colour,
  index: number,
  series: number,
): Layer {
  const edge = (x: number, bar: number): number => x + 0.8 * (bar / series - 0.5);
  return bars(
    label,
    heights.map((count, x) => ({ low: edge(x, index), high: edge(x, index + 1), count })),
    colour,
  );
}

/** Bars from the axis up, each between two edges. */
export function bars(
  label: string,
  bins: { low: number; high: number; count: number }[],
  colour: Colour,
  opacity = 0.9,
): Layer {
  const points = bins.map(({ low, high, count }) => ({ x: low, x2: high, y: count, y2: 0 }));
  return { kind: "boxes", label, points, colour, opacity };
}

/** A dashed line through the chart at one value of an axis, with a word beside it. */
export function rule(axis: "x" | "y", at: number, text = "", colour: Colour = "muted"): Layer {
  const kind = axis === "x" ? "upright" : "across";
  return { kind, label: "", points: [{ x: at, y: at, text }], colour };
}
