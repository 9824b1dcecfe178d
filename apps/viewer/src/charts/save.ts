// A chart as a file for a paper. It is drawn anew, at one size and in the light theme's colours.

import { spreadsheetText } from "@flockwork/analysis";
import { csvFormatRows } from "d3-dsv";
import { lightPalette } from "../theme.ts";
import { download } from "../ui/download.ts";
import { draw } from "./draw.ts";
import type { Axis, Figure } from "./layers.ts";
import { leastWidthFor } from "./text.ts";

export type Rows = (string | number)[][];

/** 640 pixels of CSS are 169 mm, the width of a page's text. */
const PRINT = { width: 640, leastHeight: 340, dotsPerInch: 300 };

function picture(figure: Figure): { text: string; width: number; height: number } {
  const height = Math.max(PRINT.leastHeight, figure.height ?? 0);
  const width = Math.max(PRINT.width, leastWidthFor(figure.x));
  const drawing = draw({ ...figure, height }, width, false);
  const palette: Record<string, string> = lightPalette();
  for (const part of [drawing, ...drawing.querySelectorAll("*")]) {
    for (const name of ["fill", "stroke", "color"]) {
      const [, colour] = /^var\(--(\w+)\)$/.exec(part.getAttribute(name) ?? "") ?? [];
      if (colour) part.setAttribute(name, palette[colour]);
    }
  }
  const text = new XMLSerializer().serializeToString(drawing);
  return { text, width, height: drawing.height.baseVal.value };
}

async function png(figure: Figure): Promise<Blob> {
  const { text, width, height } = picture(figure);
  const image = Object.assign(new Image(), {
    src: `data:image/svg+xml,${encodeURIComponent(text)}`,
  });
  await image.decode();
  const [across, down] = [width, height].map((pixels) =>
    Math.round((pixels * PRINT.dotsPerInch) / 96),
  );
  const canvas = new OffscreenCanvas(across, down);
  const ctx = canvas.getContext("2d") as OffscreenCanvasRenderingContext2D;
  ctx.fillStyle = lightPalette().surface;
  ctx.fillRect(0, 0, across, down);
  ctx.drawImage(image, 0, 0, across, down);
  return canvas.convertToBlob();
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
    SVG: () => new Blob([picture(figure).text], { type: "image/svg+xml" }),
    PNG: () => png(figure),
    CSV: () => csvOf(rows ?? rowsOf(figure)),
  };
  download(`${name}.${format.toLowerCase()}`, await makers[format]());
}
