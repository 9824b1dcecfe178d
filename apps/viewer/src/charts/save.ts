// Saves a chart as a file that can go in a paper. The chart is drawn again, at a fixed size and in the light theme.

import { spreadsheetText } from "@flockwork/analysis";
import { csvFormatRows } from "d3-dsv";
import { Context } from "svgcanvas";
import { download } from "../browser/download.ts";
import { lightPalette } from "../browser/theme.ts";
import { draw, heightOf } from "./draw.ts";
import type { ChartAxis, Figure } from "./layers.ts";
import { leastWidthFor } from "./text.ts";

export type CsvRows = (string | number)[][];

/** 640 CSS pixels are 169 mm, which is about the width of the text on a printed page. */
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

/** A row for each point of each layer that has a label. Columns that are empty in every row are left out. */
function rowsOf({ x, y, layers, shading = "" }: Figure): CsvRows {
  const named = ({ names }: ChartAxis, at?: number): string | number =>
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

function csvOf(rows: CsvRows): Blob {
  const cells = rows.map((row) =>
    row.map((cell) => (typeof cell === "string" ? spreadsheetText(cell) : String(cell))),
  );
  return new Blob([`${csvFormatRows(cells)}\n`], { type: "text/csv" });
}

export const FORMATS = ["SVG", "PNG", "CSV"] as const;

/** If `rows` is given, a CSV file holds those rows instead of the chart's points. */
export async function save(
  figure: Figure,
  format: (typeof FORMATS)[number],
  rows?: CsvRows,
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
