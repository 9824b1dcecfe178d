import type { RunDetail } from "@flockwork/analysis";

/** What each view of a run is given. */
export interface RunViewProps {
  run: RunDetail;
  /** The evolving flock to show: blue, unless a co-evolution's red is asked for. */
  side: RunDetail["sides"][number];
  query: URLSearchParams;
}
