// Draws a figure as SVG. Its colours are the page's CSS variables, so it follows the theme by itself.

import { figure } from "@flockwork/analysis";
import * as Plot from "@observablehq/plot";
import { rulerOf } from "./axes.ts";
import type { Figure, Layer, Point } from "./layers.ts";
import { FONT, widthOf } from "./text.ts";

export type Drawing = SVGSVGElement & Plot.Plot;

const DASHES = ["none", "6 4", "2 3", "10 3 2 3"];
/** In pixels: the text's size, and a line of the legend. */
const [TEXT, ROW] = [FONT.size, 18];
const MOST_IN_LEGEND = 14;
const BOX = { x1: "x", x2: "x2", y1: "y", y2: "y2" };

function marksOf({ kind, points, colour, dash = 0, size, opacity = 1 }: Layer): Plot.Markish {
  const paint = `var(--${colour})`;
  const at = { x: "x", y: "y" };
  const dashed = { stroke: paint, strokeDasharray: "4 3", strokeWidth: 1.2 };
  const word = { text: "text", fill: paint, fontSize: TEXT - 1 };
  const shown = ({ faint }: Point): number => (faint ? 0.2 : 1);
  switch (kind) {
    case "line":
      return points.length === 1
        ? Plot.dot(points, { ...at, fill: paint, opacity })
        : Plot.line(points, {
            ...at,
            stroke: paint,
            strokeWidth: size ?? 2,
            strokeDasharray: DASHES[dash % DASHES.length],
            strokeLinecap: "butt",
            opacity,
          });
    case "dots":
      return Plot.dot(points, { ...at, fill: paint, r: size, opacity, fillOpacity: shown });
    case "band":
      return Plot.areaY(points, { x: "x", y1: "y", y2: "y2", fill: paint, opacity: 0.16 });
    case "spans":
      return Plot.link(points, {
        ...BOX,
        stroke: paint,
        strokeWidth: size ?? 2,
        opacity,
        strokeLinecap: "butt",
      });
    case "boxes":
      return Plot.rect(points, { ...BOX, fill: paint, opacity, insetLeft: 0.5, insetRight: 0.5 });
    case "heat":
      return Plot.rect(points, {
        ...BOX,
        fill: paint,
        fillOpacity: ({ value }) => Math.sqrt(value),
        shapeRendering: "crispEdges",
      });
    case "cells":
      return Plot.rect(points, {
        ...BOX,
        fill: "value",
        fillOpacity: ({ faint }) => (faint ? 0.35 : 1),
        inset: 0.5,
      });
    case "words":
      return Plot.text(points, { ...at, text: "text", fill: paint, fontSize: size ?? TEXT - 1 });
    case "across":
      return [
        Plot.ruleY(points, { y: "y", ...dashed }),
        Plot.text(points, { y: "y", ...word, frameAnchor: "right", textAnchor: "start", dx: 4 }),
      ];
    case "upright":
      return [
        Plot.ruleX(points, { x: "x", ...dashed }),
        Plot.text(points, { x: "x", ...word, frameAnchor: "top", dy: -ROW }),
      ];
  }
}

function tipsOf({ x, y, layers, shading }: Figure): Plot.Markish {
  const middle = (from: number, to = from, log = false): number =>
    log ? Math.sqrt(from * to) : (from + to) / 2;
  const reading = (name: string, names: string[] | undefined, from: number, to?: number): string =>
    names
      ? `${name} ${names[Math.round(from)]}`.trim()
      : `${name} ${figure(from)}${to === undefined ? "" : ` to ${figure(to)}`}`;
  const tips = layers
    .filter(({ label, kind }) => label && !["band", "spans", "heat"].includes(kind))
    .flatMap(({ label, kind, points }) =>
      points.map((point) => ({
        ...point,
        x: middle(point.x, point.x2, x.log),
        y: kind === "cells" ? middle(point.y, point.y2) : point.y,
        title: [
          point.note ?? label,
          reading(x.label, x.names, point.x, point.x2),
          reading(y.label, y.names, point.y, kind === "cells" ? point.y2 : undefined),
          ...(point.value === undefined ? [] : [`${shading} ${figure(point.value)}`]),
        ].join("\n"),
      })),
    );
  const scattered = layers.some(({ kind, points }) => kind === "dots" || points[0]?.href);
  const pointer = scattered ? Plot.pointer : Plot.pointerX;
  const look = { fill: "var(--surface)", stroke: "var(--wall)", pathFilter: "none" };
  return tips.length > 0
    ? Plot.tip(tips, pointer({ x: "x", y: "y", title: "title", maxRadius: 24, ...look }))
    : null;
}

function element(tag: string, attributes: Record<string, string | number>, text = ""): SVGElement {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.textContent = text;
  return made;
}

/** The legend is part of the picture, so that a saved one has it. */
function legendOf({ layers }: Figure, width: number): { parts: SVGElement[]; rows: number } {
  const named = layers.filter(
    ({ label, kind, aside }) => label && !aside && ["line", "dots", "boxes"].includes(kind),
  );
  if (named.length < 2 || named.length > MOST_IN_LEGEND) return { parts: [], rows: 0 };
  let [left, row] = [0, 0];
  const parts = named.flatMap(({ label, kind, colour, dash = 0, size = 3 }) => {
    const length = 42 + widthOf(label);
    if (left > 0 && left + length > width) [left, row] = [0, row + 1];
    const [x, y] = [left, ROW * row + 9];
    left += length;
    const paint = `var(--${colour})`;
    const stroke = {
      stroke: paint,
      "stroke-width": kind === "line" ? 2 : 8,
      "stroke-dasharray": DASHES[dash % DASHES.length],
    };
    return [
      kind === "dots"
        ? element("circle", { cx: x + 10, cy: y, r: size, fill: paint })
        : element("line", { x1: x, x2: x + 20, y1: y, y2: y, ...stroke }),
      element("text", { x: x + 25, y: y + 4, "text-anchor": "start", fill: "var(--text)" }, label),
    ];
  });
  return { parts, rows: row + 1 };
}

/** The key to a map's colours. */
function rampOf(drawing: Drawing, shading: string, left: number): SVGElement[] {
  const { domain = [], apply } = drawing.scale("color") ?? {};
  const [least, most] = [...domain];
  if (!apply || least === undefined) return [];
  const [steps, step] = [20, 5];
  return [
    element("text", { x: left - 5, y: 13, "text-anchor": "end" }, figure(least)),
    ...Array.from({ length: steps }, (_, i) =>
      element("rect", {
        x: left + step * i,
        y: 4,
        width: step + 0.5,
        height: 10,
        fill: apply(least + ((most - least) * i) / (steps - 1)),
      }),
    ),
    element(
      "text",
      { x: left + steps * step + 5, y: 13, "text-anchor": "start" },
      `${figure(most)}: ${shading}`,
    ),
  ];
}

export function draw(given: Figure, width: number, interactive: boolean): Drawing {
  const { layers, height = 230, shading = "" } = given;
  const across = rulerOf(given.x, "x", layers, Math.min(8, width / 85));
  const up = rulerOf(given.y, "y", layers, Math.min(8, height / 50));
  const legend = legendOf(given, width);
  const mapped = layers.some(({ kind }) => kind === "cells");
  const deepest = Math.max(1, ...across.ticks.map((tick) => across.text(tick).split("\n").length));
  const marginLeft = Math.min(width / 2, widthOf(...up.ticks.map(up.text)) + (up.title ? 30 : 10));
  const marginBottom = 12 + TEXT * deepest + (across.title ? 18 : 0);
  // A dashed line's word stands outside the frame, where no mark can cover it.
  const [above, beside] = ["upright", "across"].map((way) =>
    layers.flatMap(({ kind, points }) => (kind === way && points[0].text) || []),
  );
  // Half of a word that is centred on the right edge hangs over it.
  const overhanging = [...above, ...(given.x.names ? [] : across.ticks.map(across.text))];
  const axis = { tickSize: 0, tickPadding: 6, labelAnchor: "center", labelArrow: false } as const;
  const grid = { stroke: "var(--line)", strokeOpacity: 0.7 };
  const drawing = Plot.plot({
    width,
    // It grows, if it has to, to hold the title of its upright axis.
    height: Math.max(height, widthOf(up.title) + marginBottom) + ROW * legend.rows,
    marginTop: (above.length > 0 ? ROW + 1 : 12) + ROW * (legend.rows || Number(mapped)),
    marginRight: Math.max(18, widthOf(...overhanging) / 2, widthOf(...beside) + 4),
    marginBottom,
    marginLeft,
    x: across.scale,
    y: up.scale,
    color: { scheme: "viridis" },
    opacity: { type: "identity" },
    marks: [
      Plot.gridX(across.ticks, grid),
      Plot.gridY(up.ticks, grid),
      Plot.axisX(across.ticks, {
        ...axis,
        text: across.text,
        label: across.title || null,
        labelOffset: marginBottom - 4,
      }),
      Plot.axisY(up.ticks, { ...axis, text: up.text, label: up.title || null }),
      ...layers.map(marksOf),
      interactive ? tipsOf(given) : null,
    ],
  }) as Drawing;
  // The page's policy allows no style sheet but its own. And one label serves for the whole picture.
  drawing.querySelector("style")?.remove();
  for (const part of drawing.querySelectorAll("[aria-label]")) part.removeAttribute("aria-label");
  drawing.append(...legend.parts, ...(mapped ? rampOf(drawing, shading, marginLeft) : []));
  for (const [name, value] of Object.entries({
    role: "img",
    "aria-label": given.description,
    "font-family": FONT.family,
    "font-size": TEXT,
    color: "var(--muted)",
  }))
    drawing.setAttribute(name, String(value));
  return drawing;
}
