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
  /** Written on it. */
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

/** The values of a map's cells, each written on its cell in black or white, whichever can be read there. */
export function figuresOn(cells: Point[], format: (value: number) => string): Layer[] {
  const values = cells.map(({ value = 0 }) => value);
  const middle = (Math.min(...values) + Math.max(...values)) / 2;
  const inkOf = ({ value = 0, faint }: Point): Colour =>
    faint ? "text" : value >= middle ? "black" : "white";
  return (["black", "white", "text"] as const).map((colour) => ({
    kind: "words",
    label: "",
    colour,
    size: 10,
    points: cells
      .filter((cell) => inkOf(cell) === colour)
      .map(({ x, x2 = x, y, y2 = y, value = 0 }) => ({
        x: (x + x2) / 2,
        y: (y + y2) / 2,
        text: format(value),
      })),
  }));
}

/** A dashed line through the chart at one value of an axis, with a word beside it. */
export function rule(axis: "x" | "y", at: number, text = "", colour: Colour = "muted"): Layer {
  const kind = axis === "x" ? "upright" : "across";
  return { kind, label: "", points: [{ x: at, y: at, text }], colour };
}
