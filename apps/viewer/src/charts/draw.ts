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
import { faded, type Palette } from "../theme.ts";
import { type Ruler, rulerOf } from "./axes.ts";
import type { Axis, Figure, Layer } from "./layers.ts";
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
/** In pixels: a line of the legend, and the room under the frame. */
const [ROW, BELOW] = [22, 45];
const MOST_IN_LEGEND = 14;

function inLegend({ layers }: Figure): Layer[] {
  const named = layers.filter(
    ({ label, kind, aside }) => label && !aside && ["line", "dots", "boxes"].includes(kind),
  );
  return named.length < 2 || named.length > MOST_IN_LEGEND ? [] : named;
}

/** In pixels. A figure grows to hold its legend, and the title of its upright axis. */
export function heightOf(given: Figure, width: number): number {
  let [left, rows] = [width, 0];
  for (const { label } of inLegend(given)) {
    const length = 40 + widthOf(label);
    [left, rows] = left + length > width ? [length, rows + 1] : [left + length, rows];
  }
  const title = widthOf(rulerOf(given.y, "y", [], 2).title);
  return Math.max(given.height ?? 230, title + BELOW) + ROW * rows;
}

function datasetOf(
  layer: Layer,
  across: Axis,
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
  axis: Axis,
  ruler: Ruler,
  palette: Palette,
  reverse: boolean,
): NonNullable<ChartOptions<"scatter">["scales"]>[string] {
  return {
    type: axis.log ? "logarithmic" : "linear",
    min: ruler.min,
    max: ruler.max,
    reverse,
    afterBuildTicks(scale) {
      scale.ticks = ruler.ticks.map((value) => ({ value }));
    },
    ticks: {
      callback: (value) => ruler.text(Number(value)).split("\n"),
      color: palette.muted,
      autoSkip: false,
      maxRotation: 0,
      padding: 6,
    },
    grid: { color: faded(palette.line, 0.7), drawTicks: false },
    border: { display: false },
    title: { display: ruler.title !== "", text: ruler.title, color: palette.muted, padding: 1 },
  };
}

/** It takes its size in pixels of CSS from the canvas, and then gives the canvas `ratio` times as many of its own. */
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
        layer.kind === "across" ||
        !((point.x2 ?? point.x) < (x.min ?? -Infinity) || point.x > (x.max ?? Infinity)),
    ),
  }));
  const across = rulerOf(x, "x", layers, Math.min(8, canvas.width / 85));
  const up = rulerOf(y, "y", shown, Math.min(8, (given.height ?? 230) / 50));
  const [above, beside] = ["upright", "across"].map((way) =>
    layers.flatMap(({ kind, points }) => (kind === way && points[0].text) || []),
  );
  const [shading, named] = [shadingOf(given), inLegend(given)];
  // Chart.js draws a line as a Path2D, which is quick, but which an SVG does not receive. Any `segment` turns that off.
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
      // The words above the frame need room between it and the legend.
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
      // With this platform, Chart.js handles no events and does not size the canvas, so a chart is the same on the page and in a file.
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
            top: shading ? 20 : named.length > 0 ? 0 : above.length > 0 ? 18 : 8,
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
