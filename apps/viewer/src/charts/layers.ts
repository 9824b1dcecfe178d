// A chart as plain data, from which its picture and its CSV are both made.

import { UNBOUNDED } from "@flockwork/analysis";
import type { Colour } from "../browser/theme.ts";

export interface ChartAxis {
  label: string;
  min?: number;
  max?: number;
  log?: boolean;
  /** Ticks stand only at whole numbers. */
  whole?: boolean;
  /** The axis has no ticks at all. */
  bare?: boolean;
  /** The names of the categories, for a categorical axis. Their values are 0, 1, 2 and so on. */
  names?: string[];
}

export interface ChartPoint {
  x: number;
  y: number;
  /** The other end of a band or a span, or the far corner of a box. */
  x2?: number;
  y2?: number;
  /** The value that sets the colour of a box, in a layer of kind `heat` or `cells`. */
  value?: number;
  /** Text to write on this point. For a reference line, the text stands at the end of the line. */
  text?: string;
  /** The first line of this point's tooltip. By default that is the layer's label. */
  note?: string;
  faint?: boolean;
  href?: string;
}

export interface Layer {
  /**
   * `band` fills the area between y and y2, `spans` are line segments, and `boxes` are bars. `heat` shades boxes of one
   * colour by opacity, and `cells` colours them along a scale. `words` is text alone. `horizontal` and `vertical` are
   * dashed reference lines.
   */
  kind:
    | "line"
    | "dots"
    | "band"
    | "spans"
    | "boxes"
    | "heat"
    | "cells"
    | "words"
    | "horizontal"
    | "vertical";
  /** A layer with no label stays out of the legend and the tooltips. */
  label: string;
  points: ChartPoint[];
  colour: Colour;
  /**
   * The index of a line's dash pattern, where 0 is solid. Dashes tell lines apart for readers who cannot use colour.
   */
  dash?: number;
  /** A dot's radius, or a line's width. */
  size?: number;
  opacity?: number;
  /** Leaves the layer out of the legend, although it has a label. */
  aside?: boolean;
}

export interface Figure {
  /** What a screen reader says of the figure. The first sentence also gives a saved file its name. */
  description: string;
  x: ChartAxis;
  y: ChartAxis;
  layers: Layer[];
  /** The name of the quantity that the points' `value` holds. */
  shading?: string;
  /**
   * A value that is neither good nor bad, such as a margin of 0. If it is given, cells get a diverging colour scale,
   * with one hue above this value and another below.
   */
  neutral?: number;
  height?: number;
}

export function line(label: string, points: ChartPoint[], colour: Colour, dash = 0): Layer {
  return { kind: "line", label, points, colour, dash };
}

export function dots(label: string, points: ChartPoint[], colour: Colour, size = 3): Layer {
  return { kind: "dots", label, points, colour, size };
}

/**
 * A shaded band from each `y` to its `y2`. An interval that has overflowed is left out, since no axis could span it.
 */
export function band(label: string, points: ChartPoint[], colour: Colour): Layer {
  const bounded = points.filter(({ y, y2 = y }) => y2 - y < UNBOUNDED);
  return { kind: "band", label, points: bounded, colour };
}

/** One series of a grouped bar chart, with a bar at each whole x. It is number `index` of `series` series. */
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

/** A dashed line through the chart at one value of an axis, with an optional label. */
export function referenceLine(
  axis: "x" | "y",
  at: number,
  text = "",
  colour: Colour = "muted",
): Layer {
  const kind = axis === "x" ? "vertical" : "horizontal";
  return { kind, label: "", points: [{ x: at, y: at, text }], colour };
}
