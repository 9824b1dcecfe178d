import type { Champion, RunDetail } from "@flockwork/analysis";

/** What each view of a run is given. */
export interface RunViewProps {
  run: RunDetail;
  /** The evolving flock to show: blue, unless a co-evolution's red is asked for. */
  side: RunDetail["sides"][number];
  query: URLSearchParams;
}

export function championOf({ run, side }: Pick<RunViewProps, "run" | "side">): Champion | null {
  return (side.flock === "red" ? run.summary.redChampion : run.summary.champion) ?? null;
}
