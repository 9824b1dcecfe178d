// The range of generations that the Overview's charts show. It is kept in the URL.

import type { FlockDetail, GenerationSummary } from "@flockwork/analysis";
import { clamp } from "@flockwork/core";
import type { JSX } from "preact";
import { setQuery, wholeNumberIn } from "../../browser/route.ts";
import type { Spot } from "../../charts/chart.tsx";
import type { ChartAxis } from "../../charts/layers.ts";
import { fetchApi, isStatic, runPath } from "../../data/api.ts";
import { useLoaded } from "../../data/loaded.ts";
import { linkToGeneration } from "../../run/links.ts";
import type { RunViewProps } from "../../run/run-view.ts";
import { NumberField } from "../../ui/fields.tsx";

/** The props that all charts with generations along x share. */
export interface GenerationChartProps {
  x: ChartAxis;
  hint: string;
  onPick(spot: Spot): void;
  onZoom(from: number, to: number): void;
}

function rangeOf({ run, query }: RunViewProps): { from: number; to: number; last: number } {
  const last = Math.max(1, run.summary.generations - 1);
  const from = wholeNumberIn(query, "from", last - 1) ?? 0;
  return { from, to: Math.max(from + 1, wholeNumberIn(query, "to", last) ?? last), last };
}

export function generationChartProps(props: RunViewProps): GenerationChartProps {
  const { from, to, last } = rangeOf(props);
  return {
    ...linkToGeneration(props),
    x: { label: "generation", min: from, max: to, whole: true },
    hint: "Click a generation to watch it, or drag to zoom in.",
    onZoom: (low, high) =>
      setQuery({ from: clamp(Math.floor(low), 0, last), to: clamp(Math.ceil(high), 1, last) }),
  };
}

/**
 * The run's evolving flocks, with more detail in the zoomed range. The series of a long run skips generations, so
 * zooming in asks the server for those of that range.
 */
export function useZoomedSides(props: RunViewProps): FlockDetail[] {
  const { id, sides, summary } = props.run;
  const { from, to, last } = rangeOf(props);
  const finer = !isStatic && to - from < last && sides[0].series.length < summary.generations;
  const { data } = useLoaded(JSON.stringify(finer && [from, to]), async () =>
    finer
      ? Promise.all(
          sides.map(({ flock }) =>
            fetchApi<GenerationSummary[]>(runPath(id, flock, "series", from, to)),
          ),
        )
      : null,
  );
  return sides.map((side, i) => {
    const outside = side.series.filter(({ generation }) => generation < from || generation > to);
    const inside =
      finer && data?.[i].filter(({ generation }) => generation >= from && generation <= to);
    return inside
      ? { ...side, series: [...outside, ...inside].sort((a, b) => a.generation - b.generation) }
      : side;
  });
}

export function ZoomBar(props: RunViewProps & { series: GenerationSummary[] }): JSX.Element {
  const { from, to, last } = rangeOf(props);
  const shown = props.series.filter(
    ({ generation }) => generation >= from && generation <= to,
  ).length;
  return (
    <div class="toolbar">
      <h2 class="grow">How the search went</h2>
      {shown <= to - from && last > 1 && (
        <small>The charts show {shown} evenly spaced generations.</small>
      )}
      <NumberField
        label="From generation"
        value={from}
        max={last - 1}
        onChange={(from) => setQuery({ from })}
      />
      <NumberField label="to" value={to} max={last} onChange={(to) => setQuery({ to })} />
      <button
        type="button"
        disabled={to - from === last}
        onClick={() => setQuery({ from: null, to: null })}
      >
        Show the whole run
      </button>
    </div>
  );
}
