// Where a run's charts lead.

import { clamp } from "@flockwork/core";
import type { Spot } from "./charts/chart.tsx";
import type { RunSide } from "./pages/run-view.ts";
import { href } from "./route.ts";

/** Another view of the same run and flock. */
export function viewOf(
  { run, side }: RunSide,
  view: string,
  query: Record<string, string | number | null> = {},
): string {
  return href(["run", run.id, view], { flock: side.flock === "red" ? "red" : null, ...query });
}

/** For a chart that has generations across. */
export function leadingToWall(where: RunSide): { hint: string; onPick(spot: Spot): void } {
  return {
    hint: "Click a generation to watch it.",
    onPick({ x }) {
      const g = clamp(Math.round(x), 0, where.run.summary.generations - 1);
      location.hash = viewOf(where, "generation", { g });
    },
  };
}
