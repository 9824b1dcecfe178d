import type { Champion, RunDetail } from "@flockwork/analysis";

export interface RunSide {
  run: RunDetail;
  /** The evolving flock to show: blue, unless a co-evolution's red is asked for. */
  side: RunDetail["sides"][number];
}

/** What each view of a run is given. */
export interface RunViewProps extends RunSide {
  query: URLSearchParams;
}

export function championOf({ run, side }: RunSide): Champion | null {
  return (side.flock === "red" ? run.summary.redChampion : run.summary.champion) ?? null;
}
