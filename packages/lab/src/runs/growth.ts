// Tells the user early how large the file of a long run will grow.

import { statfsSync } from "node:fs";
import type { Goal } from "@flockwork/analysis";
import prettyBytes from "pretty-bytes";

/** A file that will grow by less than this needs no word. */
const LARGE = 100e6;
/** The pace is judged once there are this many generations, and the file has grown by enough pages to measure. */
const ENOUGH = { generations: 3, bytes: 200e3 };

/** Where a run stands. `bytes` are those of its generations. */
export interface Mark {
  generations: number;
  seconds: number;
  bytes: number;
}

/** Undefined while it is too early to tell, and empty if the file will stay small. */
export function growthText(
  from: Mark,
  now: Mark,
  goal: Goal,
  freeBytes: () => number,
): string | undefined {
  const [generations, seconds, bytes] = (["generations", "seconds", "bytes"] as const).map(
    (key) => now[key] - from[key],
  );
  if (generations < ENOUGH.generations || bytes < ENOUGH.bytes) return undefined;
  const more = Math.min(
    (((goal.generations ?? Infinity) - now.generations) * bytes) / generations,
    (((goal.seconds ?? Infinity) - now.seconds) * bytes) / seconds,
  );
  if (more < LARGE) return "";
  const about = (size: number): string => `about ${prettyBytes(Number(size.toPrecision(2)))}`;
  const free = freeBytes();
  const disk = `The disk has ${more > free ? "only " : ""}${prettyBytes(free)} free.`;
  return Number.isFinite(more)
    ? `At this pace the run's file will grow to ${about(now.bytes + more)}. ${disk}`
    : `At this pace the run's file grows by ${about((3600 * bytes) / seconds)} an hour. ${disk}`;
}

export function freeBytesAt(path: string): number {
  const { bavail, bsize } = statfsSync(path);
  return bavail * bsize;
}
