// The stretch of generations that the overview's charts show. It lives in the address.

import type { GenerationSummary, SideDetail } from "@flockwork/analysis";
import { clamp } from "@flockwork/core";
import type { JSX } from "preact";
import { ask, isStatic, runPath, useLoaded } from "../api.ts";
import type { Spot } from "../charts/chart.tsx";
import type { Axis } from "../charts/layers.ts";
import { leadingToWall } from "../links.ts";
import type { RunViewProps } from "../pages/run-view.ts";
import { setQuery, wholeIn } from "../route.ts";
import { NumberField } from "../ui/parts.tsx";

/** What every chart with generations across is given. */
export interface Across {
  x: Axis;
  hint: string;
  onPick(spot: Spot): void;
  onZoom(from: number, to: number): void;
}

function stretchOf({ run, query }: RunViewProps): { from: number; to: number; last: number } {
  const last = Math.max(1, run.summary.generations - 1);
  const from = wholeIn(query, "from", last - 1) ?? 0;
  return { from, to: Math.max(from + 1, wholeIn(query, "to", last) ?? last), last };
}

export function acrossOf(props: RunViewProps): Across {
  const { from, to, last } = stretchOf(props);
  return {
    ...leadingToWall(props),
    x: { label: "generation", min: from, max: to, whole: true },
    hint: "Click a generation to watch it, or drag to zoom in.",
    onZoom: (low, high) =>
      setQuery({ from: clamp(Math.floor(low), 0, last), to: clamp(Math.ceil(high), 1, last) }),
  };
}

/** A long run's own series skips generations, so a closer look asks for those of its stretch. */
export function useZoomedSides(props: RunViewProps): SideDetail[] {
  const { id, sides, summary } = props.run;
  const { from, to, last } = stretchOf(props);
  const finer = !isStatic && to - from < last && sides[0].series.length < summary.generations;
  const { data } = useLoaded(JSON.stringify(finer && [from, to]), async () =>
    finer
      ? Promise.all(
          sides.map(({ flock }) =>
            ask<GenerationSummary[]>(runPath(id, flock, "series", from, to)),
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
  const { from, to, last } = stretchOf(props);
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
