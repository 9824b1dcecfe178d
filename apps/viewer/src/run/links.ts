// Links from one view of a run to another.

import { clamp } from "@flockwork/core";
import { href } from "../browser/route.ts";
import type { Spot } from "../charts/chart.tsx";
import { isLead, type RunSide } from "./run-view.ts";

/** The link to another view of the same run and flock. */
export function viewHref(
  where: RunSide,
  view: string,
  query: Record<string, string | number | null> = {},
): string {
  const flock = isLead(where) ? null : where.side.flock;
  return href(["run", where.run.id, view], { flock, ...query });
}

/** Props for a chart with generations along x, which make a click open the Generation view at that generation. */
export function linkToGeneration(where: RunSide): { hint: string; onPick(spot: Spot): void } {
  return {
    hint: "Click a generation to watch it.",
    onPick({ x }) {
      const g = clamp(Math.round(x), 0, where.run.summary.generations - 1);
      location.hash = viewHref(where, "generation", { g });
    },
  };
}
