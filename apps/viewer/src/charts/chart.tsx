import { figure } from "@flockwork/analysis";
import {
  BarController,
  BarElement,
  Chart,
  type ChartDataset,
  type ChartOptions,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
} from "chart.js";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { faded, type Palette, usePalette } from "../theme.ts";

Chart.register(
  BarController,
  BarElement,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
);
Chart.defaults.font.family = "Inter, system-ui, sans-serif";

export type Point = { x: number; y: number };
export type Series = ChartDataset<"line" | "bar", Point[]>;

export interface Axis {
  label: string;
  min?: number;
  max?: number;
  /** Values are powers of ten, and are labelled as the numbers they stand for. */
  log?: boolean;
  whole?: boolean;
}

interface Props {
  /** What a screen reader says of it. */
  description: string;
  x: Axis;
  y: Axis;
  series: Series[];
  height?: number;
  /** Draws under the series, in pixels. */
  paint?(chart: Chart): void;
}

/** Round values for a log axis that spans too little to be told by its powers of ten. */
function roundTicks(scale: { min: number; max: number; ticks: { value: number }[] }): void {
  const { min, max } = scale;
  if (!(max - min < 2)) return;
  const leading = max - min > 0.8 ? [1, 2, 5] : [1, 1.5, 2, 3, 4, 6, 8];
  const round = [0, 1, 2]
    .flatMap((decade) => leading.map((digit) => Math.floor(min) + decade + Math.log10(digit)))
    .filter((value) => value > min - 1e-9 && value < max + 1e-9);
  scale.ticks = (round.length > 1 ? round : [min, max]).map((value) => ({ value }));
}

function scaleOf({ label, min, max, log, whole }: Axis, palette: Palette): object {
  const callback = (value: number): string =>
    log
      ? figure(10 ** value).replace(".00e", "e")
      : value !== 0 && (Math.abs(value) >= 1e9 || Math.abs(value) < 1e-5)
        ? figure(value)
        : (value + 0).toLocaleString("en-US", { maximumFractionDigits: 6 });
  return {
    type: "linear",
    min,
    max,
    offset: false,
    afterBuildTicks: log ? roundTicks : undefined,
    title: { display: true, text: label + (log ? " (log scale)" : ""), color: palette.muted },
    ticks: {
      color: palette.muted,
      maxTicksLimit: 6,
      maxRotation: 0,
      includeBounds: false,
      callback,
      ...((log || whole) && { precision: 0 }),
    },
    grid: { color: faded(palette.line, 0.6), offset: false },
    border: { color: palette.line },
  };
}

function optionsOf({ x, y, series }: Props, palette: Palette): ChartOptions {
  const shown = (value: number | null, axis: Axis): string =>
    figure(axis.log ? 10 ** (value ?? 0) : (value ?? 0));
  return {
    animation: false,
    maintainAspectRatio: false,
    parsing: false,
    interaction: { mode: "nearest", axis: "x", intersect: false },
    scales: { x: scaleOf(x, palette), y: scaleOf(y, palette) },
    plugins: {
      legend: {
        display: series.filter((one) => one.label).length > 1,
        align: "start",
        labels: {
          color: palette.text,
          boxWidth: 16,
          boxHeight: 2,
          filter: (item) => Boolean(item.text),
          sort: (a, b) => (a.datasetIndex ?? 0) - (b.datasetIndex ?? 0),
        },
      },
      tooltip: {
        filter: (item) => Boolean(item.dataset.label),
        callbacks: {
          title: ([item]) => (item ? `${x.label}: ${shown((item.raw as Point).x, x)}` : ""),
          label: (item) => `${item.dataset.label}: ${shown((item.raw as Point).y, y)}`,
        },
      },
    },
  };
}

export function Plot(props: Props): JSX.Element {
  const palette = usePalette();
  const canvas = useRef<HTMLCanvasElement>(null);
  const chart = useRef<Chart | null>(null);
  const paint = useRef(props.paint);
  paint.current = props.paint;

  useLayoutEffect(() => {
    const settings = { data: { datasets: props.series }, options: optionsOf(props, palette) };
    if (chart.current) Object.assign(chart.current, settings).update();
    else if (canvas.current) {
      const plugins = [
        { id: "paint", beforeDatasetsDraw: (drawn: Chart) => paint.current?.(drawn) },
      ];
      chart.current = new Chart(canvas.current, { type: "line", ...settings, plugins });
    }
  });
  useLayoutEffect(() => () => chart.current?.destroy(), []);

  return (
    <div class="plot" style={{ height: `${props.height ?? 240}px` }}>
      <canvas ref={canvas} role="img" aria-label={props.description} />
    </div>
  );
}
