// Draws a figure with Chart.js. The page, a saved picture and the studies' pictures all come from here.

import {
  BasicPlatform,
  Chart,
  type ChartDataset,
  type ChartOptions,
  Legend,
  type LegendItem,
  LinearScale,
  LineElement,
  LogarithmicScale,
  type Plugin,
  PointElement,
  ScatterController,
  Tooltip,
} from "chart.js";
import { faded, type Palette } from "../browser/theme.ts";
import { type ResolvedAxis, resolveAxis } from "./axes.ts";
import type { ChartAxis, Figure, Layer } from "./layers.ts";
import { drawMarks } from "./marks.ts";
import { drawRamp, shadingOf } from "./shading.ts";
import { FONT, widthOf } from "./text.ts";
import { anchorOf, hasTips, linesOf } from "./tips.ts";

Chart.register(
  ScatterController,
  LineElement,
  PointElement,
  LinearScale,
  LogarithmicScale,
  Legend,
  Tooltip,
);
Object.assign(Chart.defaults.font, FONT);

const DASHES = [[], [6, 4], [2, 3], [10, 3, 2, 3]];
/** In pixels: the height of a row of the legend, and the room that the x axis takes under the plot. */
const [ROW, BELOW] = [22, 45];
const MOST_IN_LEGEND = 14;

function inLegend({ layers }: Figure): Layer[] {
  const named = layers.filter(
    ({ label, kind, aside, points }) =>
      label && !aside && points.length > 0 && ["line", "dots", "boxes"].includes(kind),
  );
  return named.length < 2 || named.length > MOST_IN_LEGEND ? [] : named;
}

/** A figure's height in pixels. It grows as needed to hold the legend and the title of the y axis. */
export function heightOf(given: Figure, width: number): number {
  let [left, rows] = [width, 0];
  for (const { label } of inLegend(given)) {
    const length = 40 + widthOf(label);
    [left, rows] = left + length > width ? [length, rows + 1] : [left + length, rows];
  }
  const title = widthOf(resolveAxis(given.y, "y", [], 2).title);
  return Math.max(given.height ?? 230, title + BELOW) + ROW * rows;
}

function datasetOf(
  layer: Layer,
  across: ChartAxis,
  palette: Palette,
  order: number,
): ChartDataset<"scatter"> {
  const { kind, points, colour, dash = 0, size, opacity = 1 } = layer;
  const paint = faded(palette[colour], opacity);
  const dotted = kind === "dots" || (kind === "line" && points.length === 1);
  const radius = dotted ? (kind === "dots" && size) || 3 : 0;
  return {
    data:
      kind === "line" || kind === "dots" || hasTips(layer)
        ? points.map((point) => anchorOf(point, kind, across))
        : [],
    order,
    showLine: kind === "line",
    borderColor: paint,
    borderWidth: size ?? 2,
    borderDash: DASHES[dash % DASHES.length],
    borderJoinStyle: "round",
    pointRadius: radius,
    pointBorderWidth: 0,
    pointBackgroundColor: points.some(({ faint }) => faint)
      ? points.map(({ faint }) => faded(palette[colour], faint ? 0.2 * opacity : opacity))
      : paint,
  };
}

function scaleOf(
  axis: ChartAxis,
  resolved: ResolvedAxis,
  palette: Palette,
  reverse: boolean,
): NonNullable<ChartOptions<"scatter">["scales"]>[string] {
  return {
    type: axis.log ? "logarithmic" : "linear",
    min: resolved.min,
    max: resolved.max,
    reverse,
    afterBuildTicks(scale) {
      scale.ticks = resolved.ticks.map((value) => ({ value }));
    },
    ticks: {
      callback: (value) => resolved.text(Number(value)).split("\n"),
      color: palette.muted,
      autoSkip: false,
      maxRotation: 0,
      padding: 6,
    },
    grid: { color: faded(palette.line, 0.7), drawTicks: false },
    border: { display: false },
    title: {
      display: resolved.title !== "",
      text: resolved.title,
      color: palette.muted,
      padding: 1,
    },
  };
}

/**
 * Draws a figure on a canvas. The canvas's width and height are taken as the size in CSS pixels, and are then
 * multiplied by `ratio` to give the resolution.
 */
export function draw(
  canvas: HTMLCanvasElement | OffscreenCanvas,
  given: Figure,
  palette: Palette,
  ratio: number,
): Chart<"scatter"> {
  const { layers, x, y } = given;
  const shown = layers.map((layer) => ({
    ...layer,
    points: layer.points.filter(
      (point) =>
        layer.kind === "horizontal" ||
        !((point.x2 ?? point.x) < (x.min ?? -Infinity) || point.x > (x.max ?? Infinity)),
    ),
  }));
  const across = resolveAxis(x, "x", layers, Math.min(8, canvas.width / 85));
  const up = resolveAxis(y, "y", shown, Math.min(8, (given.height ?? 230) / 50));
  const [above, beside] = ["vertical", "horizontal"].map((way) =>
    layers.flatMap(({ kind, points }) => (kind === way && points[0].text) || []),
  );
  const [shading, named] = [shadingOf(given), inLegend(given)];
  // Chart.js draws a line as a Path2D, which is fast but which svgcanvas cannot record. Setting `segment` to any object
  // turns that off, so it is set whenever the target is not a canvas on the page.
  const segment = canvas instanceof HTMLCanvasElement ? undefined : {};
  const legendOf = ({ label, kind, colour, dash = 0, opacity = 1 }: Layer): LegendItem => ({
    text: label,
    fontColor: palette.text,
    fillStyle: faded(palette[colour], opacity),
    strokeStyle: palette[colour],
    lineWidth: kind === "line" ? 2 : 0,
    lineDash: DASHES[dash % DASHES.length],
    pointStyle: kind === "line" ? "line" : kind === "dots" ? "rectRounded" : "rect",
  });
  const marks: Plugin<"scatter"> = {
    id: "marks",
    beforeInit({ legend }) {
      // The labels of vertical reference lines stand above the plot, and need room between it and the legend.
      const fit = Reflect.get(Object(legend), "fit");
      if (legend && above.length > 0)
        Reflect.set(legend, "fit", () => {
          fit.call(legend);
          legend.height += 12;
        });
    },
    beforeDatasetDraw(chart, { index }) {
      drawMarks(chart as Chart, layers[index], palette, shading);
    },
    afterDatasetsDraw({ ctx }) {
      ctx.font = `${FONT.size}px ${FONT.family}`;
      if (shading) drawRamp(ctx, shading, given.shading ?? "", palette.muted);
    },
  };
  return new Chart(
    canvas as HTMLCanvasElement,
    {
      type: "scatter",
      // With BasicPlatform, Chart.js neither handles events nor resizes the canvas, so a chart is drawn the same way on
      // the page and in a file.
      platform: BasicPlatform,
      data: {
        datasets: layers.map((layer, i) => ({
          ...datasetOf(layer, x, palette, layers.length - i),
          segment,
        })),
      },
      plugins: [marks],
      options: {
        responsive: false,
        animation: false,
        events: [],
        devicePixelRatio: ratio,
        layout: {
          autoPadding: false,
          padding: {
            top: shading ? 28 : named.length > 0 ? 0 : above.length > 0 ? 18 : 8,
            right: Math.max(10, widthOf(...above) / 2, widthOf(...beside) + 6),
          },
        },
        scales: {
          x: scaleOf(x, across, palette, false),
          y: scaleOf(y, up, palette, Boolean(y.names)),
        },
        plugins: {
          legend: {
            display: named.length > 0,
            align: "start",
            labels: {
              usePointStyle: true,
              pointStyleWidth: 20,
              boxHeight: 6,
              generateLabels: () => named.map(legendOf),
            },
          },
          tooltip: {
            displayColors: false,
            backgroundColor: palette.surface,
            bodyColor: palette.text,
            borderColor: palette.wall,
            borderWidth: 1,
            callbacks: {
              title: () => "",
              label: ({ datasetIndex, dataIndex: index }) =>
                linesOf(given, { datasetIndex, index }),
            },
          },
        },
      },
    } as ConstructorParameters<typeof Chart<"scatter">>[1],
  );
}
