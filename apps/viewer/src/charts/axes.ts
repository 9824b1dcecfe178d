import { figure } from "@flockwork/analysis";
import { ticks } from "d3-array";
import type { ChartAxis, Layer } from "./layers.ts";

/** An axis with its ends and ticks worked out. */
export interface ResolvedAxis {
  min: number;
  max: number;
  ticks: number[];
  text(tick: number): string;
  title: string;
}

function valuesOn(along: "x" | "y", layers: Layer[]): number[] {
  return layers
    .filter(({ kind }) => kind !== (along === "x" ? "horizontal" : "vertical"))
    .flatMap(({ points }) => points.flatMap((point) => [point[along], point[`${along}2`] ?? []]))
    .flat()
    .filter(Number.isFinite);
}

function logTicks(min: number, max: number, most: number): number[] {
  const [low, high] = [min, max].map(Math.log10);
  const leading = high - low >= 2 ? [1] : high - low > 0.8 ? [1, 2, 5] : [1, 1.5, 2, 3, 4, 6, 8];
  const stride = Math.ceil((high - low) / most) || 1;
  const all = [];
  for (let power = stride * Math.floor(low / stride); power <= high + 1e-9; power += stride)
    all.push(...leading.map((digit) => Number(`${digit}e${power}`)));
  const inside = all.filter((tick) => tick >= min * 0.999999 && tick <= max * 1.000001);
  return inside.length > 1 ? inside : [min, max];
}

export function tickText(tick: number): string {
  if (tick !== 0 && (Math.abs(tick) >= 1e7 || Math.abs(tick) < 1e-4)) return figure(tick);
  // Adding zero turns −0 into 0.
  return (tick + 0).toLocaleString("en-US", { maximumFractionDigits: 8 });
}

/** Works out the ends, ticks and title of an axis. `most` is roughly how many ticks there is room for. */
export function resolveAxis(
  axis: ChartAxis,
  along: "x" | "y",
  layers: Layer[],
  most: number,
): ResolvedAxis {
  const { label, log, whole, bare, names } = axis;
  if (names) {
    return {
      min: -0.5,
      max: names.length - 0.5,
      ticks: [...names.keys()],
      text: (i) => names[i],
      title: label,
    };
  }
  const values = valuesOn(along, layers).filter((value) => !log || value > 0);
  const [least, greatest] = values.reduce(
    ([low, high], value) => [Math.min(low, value), Math.max(high, value)],
    [values[0] ?? 1, values[0] ?? 1],
  );
  const padded = (end: number, way: number): number =>
    log
      ? end * Math.max(1.1, (greatest / least) ** 0.04) ** way
      : end + way * (0.04 * (greatest - least) || 0.1 * Math.abs(end) || 1);
  const [min, max] = [axis.min ?? padded(least, -1), axis.max ?? padded(greatest, 1)];
  return {
    min,
    max,
    ticks: bare
      ? []
      : log
        ? logTicks(min, max, most)
        : ticks(min, max, most).filter((tick) => !whole || tick % 1 === 0),
    text: tickText,
    title: label + (log && label ? " (log scale)" : ""),
  };
}
