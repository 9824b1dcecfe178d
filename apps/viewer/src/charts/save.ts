// A chart as a file for a paper. It is drawn anew, at one size and in the light theme's colours.

import { spreadsheetText } from "@flockwork/analysis";
import { csvFormatRows } from "d3-dsv";
import { Context } from "svgcanvas";
import { lightPalette } from "../theme.ts";
import { download } from "../ui/download.ts";
import { draw, heightOf } from "./draw.ts";
import type { Axis, Figure } from "./layers.ts";
import { leastWidthFor } from "./text.ts";

export type Rows = (string | number)[][];

/** 640 pixels of CSS are 169 mm, the width of a page's text. */
const PRINT = { width: 640, leastHeight: 340, dotsPerInch: 300 };

/** The figure at the height that it is printed at, and its whole size. */
function printed(given: Figure): { figure: Figure; width: number; height: number } {
  const figure = { ...given, height: Math.max(PRINT.leastHeight, given.height ?? 0) };
  const width = Math.max(PRINT.width, leastWidthFor(figure.x));
  return { figure, width, height: heightOf(figure, width) };
}

function svg(given: Figure): Blob {
  const { figure, width, height } = printed(given);
  const ctx = new Context({ width, height });
  const canvas = Object.assign(ctx, { getContext: () => ctx }) as unknown as OffscreenCanvas;
  const chart = draw(canvas, figure, lightPalette(), 1);
  const text = ctx.getSerializedSvg();
  chart.destroy();
  return new Blob([text], { type: "image/svg+xml" });
}

export async function png(given: Figure, dotsPerInch = PRINT.dotsPerInch): Promise<Blob> {
  const { figure, width, height } = printed(given);
  const canvas = new OffscreenCanvas(width, height);
  const chart = draw(canvas, figure, lightPalette(), dotsPerInch / 96);
  Object.assign(chart.ctx, {
    globalCompositeOperation: "destination-over",
    fillStyle: lightPalette().surface,
  });
  chart.ctx.fillRect(0, 0, width, height);
  return canvas.convertToBlob().finally(() => chart.destroy());
}

/** A row for each point that has a label. Columns that no point fills are left out. */
function rowsOf({ x, y, layers, shading = "" }: Figure): Rows {
  const named = ({ names }: Axis, at?: number): string | number =>
    at === undefined ? "" : (names?.[Math.round(at)].replaceAll("\n", " ") ?? at);
  const [across, up] = [x.label || "x", y.label || "name"];
  const heading = ["series", "point", across, `${across}, to`, up, `${up}, to`, shading];
  const rows = layers
    .filter(({ label }) => label)
    .flatMap(({ label, kind, points }) =>
      points.map((point) => [
        label,
        point.note ?? "",
        named(x, point.x),
        named(x, point.x2),
        named(y, point.y),
        kind === "boxes" || y.names ? "" : named(y, point.y2),
        point.value ?? "",
      ]),
    );
  const filled = heading.map((_, column) => rows.some((row) => row[column] !== ""));
  return [heading, ...rows].map((row) => row.filter((_, column) => filled[column]));
}

function csvOf(rows: Rows): Blob {
  const cells = rows.map((row) =>
    row.map((cell) => (typeof cell === "string" ? spreadsheetText(cell) : String(cell))),
  );
  return new Blob([`${csvFormatRows(cells)}\n`], { type: "text/csv" });
}

export const FORMATS = ["SVG", "PNG", "CSV"] as const;

/** `rows` stand in for the chart's points, where those are not its data. */
export async function save(
  figure: Figure,
  format: (typeof FORMATS)[number],
  rows?: Rows,
): Promise<void> {
  const [title] = figure.description.split(". ");
  const name = title
    .toLowerCase()
    .replace(/['’]/g, "")
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .slice(0, 80);
  const makers = {
    SVG: () => svg(figure),
    PNG: () => png(figure),
    CSV: () => csvOf(rows ?? rowsOf(figure)),
  };
  download(`${name}.${format.toLowerCase()}`, await makers[format]());
}
