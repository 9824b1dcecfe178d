// Tells the user early how large the file of a long run will grow.

import { statfsSync } from "node:fs";
import type { RunGoal } from "@flockwork/analysis";
import prettyBytes from "pretty-bytes";

/** The user is not told about a file that will grow by fewer bytes than this. */
const LARGE = 100e6;
/** The pace is judged once there are this many generations, and the file has grown by enough pages to measure. */
const ENOUGH = { generations: 3, bytes: 200e3 };

/** A run's size at one moment. `bytes` counts only its generations. */
export interface SizeSample {
  generations: number;
  seconds: number;
  bytes: number;
}

/** Undefined while it is too early to tell, and empty if the file will stay small. */
export function growthText(
  from: SizeSample,
  now: SizeSample,
  goal: RunGoal,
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
