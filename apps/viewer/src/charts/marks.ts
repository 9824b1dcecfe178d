// Draws the kinds of layer that Chart.js has no chart type for. They use the chart's scales, and are drawn in order
// among its datasets.

import type { Chart } from "chart.js";
import type { Palette } from "../browser/theme.ts";
import type { ChartPoint, Layer } from "./layers.ts";
import { isLight, type Shading } from "./shading.ts";
import { FONT } from "./text.ts";

export function drawMarks(
  { ctx, scales, chartArea }: Chart,
  layer: Layer,
  palette: Palette,
  shading?: Shading,
): void {
  const { kind, points, colour, size, opacity = 1 } = layer;
  if (kind === "line" || kind === "dots") return;
  const [across, up] = [scales.x, scales.y].map(
    (scale) => (value: number) => scale.getPixelForValue(value),
  );
  const paint = palette[colour];
  const box = ({ x, x2 = x, y, y2 = y }: ChartPoint, side: number, end: number): void => {
    const [left, right, top, bottom] = [across(x), across(x2), up(y), up(y2)];
    const [width, height] = [Math.abs(right - left) - 2 * side, Math.abs(bottom - top) - 2 * end];
    if (height > 0)
      ctx.fillRect(
        Math.min(left, right) + side,
        Math.min(top, bottom) + end,
        Math.max(width, 0.5),
        height,
      );
  };
  const stroke = (...[fromX, fromY, toX, toY]: number[]): void => {
    ctx.beginPath();
    ctx.moveTo(fromX, fromY);
    ctx.lineTo(toX, toY);
    ctx.stroke();
  };
  const write = (text = "", x: number, y: number): void => {
    if (text) ctx.fillText(text, x, y);
  };
  const each: Partial<Record<Layer["kind"], (point: ChartPoint) => void>> = {
    spans: ({ x, x2 = x, y, y2 = y }) => stroke(across(x), up(y), across(x2), up(y2)),
    boxes: (point) => box(point, 0.5, 0),
    heat(point) {
      ctx.globalAlpha = Math.sqrt(point.value ?? 0);
      box(point, 0, 0);
    },
    cells(point) {
      const { x, x2 = x, y, y2 = y, value = 0, faint, text } = point;
      const fill = shading?.colourOf(value) ?? paint;
      Object.assign(ctx, { fillStyle: fill, globalAlpha: faint ? 0.35 : 1 });
      box(point, 0.5, 0.5);
      const ink = faint ? palette.text : isLight(fill) ? palette.black : palette.white;
      Object.assign(ctx, { fillStyle: ink, globalAlpha: 1, font: `10px ${FONT.family}` });
      write(text, across((x + x2) / 2), up((y + y2) / 2));
    },
    words: ({ x, y, text }) => write(text, across(x), up(y)),
    // A reference line's label stands outside the plot, where no data can cover it.
    horizontal({ y, text }) {
      stroke(chartArea.left, up(y), chartArea.right, up(y));
      ctx.textAlign = "left";
      write(text, chartArea.right + 4, up(y));
    },
    vertical({ x, text }) {
      stroke(across(x), chartArea.top, across(x), chartArea.bottom);
      write(text, across(x), chartArea.top - 9);
    },
  };
  const dashed = kind === "horizontal" || kind === "vertical";
  ctx.save();
  if (!dashed && kind !== "words") {
    ctx.beginPath();
    ctx.rect(chartArea.left - 1, chartArea.top - 1, chartArea.width + 2, chartArea.height + 2);
    ctx.clip();
  }
  Object.assign(ctx, {
    fillStyle: paint,
    strokeStyle: paint,
    globalAlpha: kind === "band" ? 0.16 : opacity,
    lineWidth: dashed ? 1.2 : (size ?? 2),
    font: `${FONT.size - 1}px ${FONT.family}`,
    textAlign: "center",
    textBaseline: "middle",
  });
  if (dashed) ctx.setLineDash([4, 3]);
  if (kind === "band" && points.length > 0) {
    const outline = [...points, ...points.toReversed().map(({ x, y, y2 = y }) => ({ x, y: y2 }))];
    ctx.beginPath();
    for (const [i, { x, y }] of outline.entries())
      ctx[i === 0 ? "moveTo" : "lineTo"](across(x), up(y));
    ctx.fill();
  }
  for (const point of points) each[kind]?.(point);
  ctx.restore();
}
