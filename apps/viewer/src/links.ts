// Where a run's charts lead.

import { clamp } from "@flockwork/core";
import type { Spot } from "./charts/chart.tsx";
import { isLead, type RunSide } from "./pages/run-view.ts";
import { href } from "./route.ts";

/** Another view of the same run and flock. */
export function viewOf(
  where: RunSide,
  view: string,
  query: Record<string, string | number | null> = {},
): string {
  const flock = isLead(where) ? null : where.side.flock;
  return href(["run", where.run.id, view], { flock, ...query });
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
