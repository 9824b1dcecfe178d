import { type Atlas, type Cell, cellFigureOf, figure, shortFigure } from "@flockwork/analysis";
import { clamp } from "@flockwork/core";
import type { AtlasAxis, Scoring } from "@flockwork/ga";
import { colours, wrapped } from "./print.ts";

const SHADES = "░▒▓█";
/** A map that would be wider than this has shades in place of figures. */
const WIDEST = 120;

/** The value at which a cell starts, with just enough digits to be right to a tenth of a cell. */
function edgeOf({ min, max, cells }: AtlasAxis, step: number): string {
  const size = (max - min) / cells;
  const decimals = clamp(Math.ceil(-Math.log10(size / 5)), 0, 100);
  return String(Number((min + step * size).toFixed(decimals)));
}

/** The map, with the first measure across and the second upwards. */
export function atlasText({ axes, cells }: Atlas, scoring: Scoring): string[] {
  if (cells.length === 0) return [];
  const [across, up] = axes;
  const values = cells.map((cell) => cellFigureOf(scoring, cell).mean);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const columns = Array.from({ length: across.cells }, (_, column) => column);
  const labels = [...values.map(shortFigure), ...columns.map((column) => edgeOf(across, column))];
  const needed = Math.max(...labels.map((label) => label.length)) + 1;
  const shaded = (needed + 1) * across.cells > WIDEST;
  const width = shaded ? 4 : Math.max(5, needed + 1);
  const drawn = (cell?: Cell): string => {
    if (!cell) return colours.dim("· ".padStart(width));
    const { mean } = cellFigureOf(scoring, cell);
    const share = (mean - least) / (most - least || 1);
    const mark = shaded ? SHADES[Math.min(3, Math.floor(4 * share))].repeat(2) : shortFigure(mean);
    const strayed = cell.test?.holds === false;
    const paint = strayed
      ? colours.dim
      : share > 0.75
        ? colours.green
        : share < 0.25
          ? colours.red
          : String;
    return paint(`${mark}${strayed ? "?" : " "}`.padStart(width));
  };
  const rows = Array.from({ length: up?.cells ?? 1 }, (_, row) => [
    up ? edgeOf(up, row) : "",
    columns
      .map((column) => drawn(cells.find((cell) => cell.column === column && cell.row === row)))
      .join("") + colours.dim(`  x${row}`),
  ]).reverse();
  const ruler = (label: (column: number) => string): string =>
    colours.dim(columns.map((column) => `${label(column)} `.padStart(width)).join(""));
  const lines = [
    ...(up ? [[`${up.measure} from`, ""]] : []),
    ...rows,
    ...(shaded ? [] : [[`${across.measure} from`, ruler((column) => edgeOf(across, column))]]),
    ["cell", ruler((column) => `${column}x`)],
  ];
  const margin = Math.max(...lines.map(([label]) => label.length)) + 2;
  const key = [
    `Each cell has the ${cellFigureOf(scoring, cells[0]).label} of its best flock`,
    shaded ? `, from ${figure(least)} (░) to ${figure(most)} (█)` : "",
    cells[0].test
      ? ". A ? marks a flock that behaved like another cell when it was tested on new seeds."
      : ", which is a little optimistic.",
    shaded
      ? ` The columns run from ${across.measure} ${figure(across.min)} to ${figure(across.max)}.`
      : "",
  ];
  return [
    lines
      .map(([label, line]) => `${colours.dim(label.padStart(margin))} ${line}`.trimEnd())
      .join("\n"),
    wrapped(key.join(""), "  "),
  ];
}
