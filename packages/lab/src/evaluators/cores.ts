// Counts the cores that this process may use. On Linux, a container limits them through control groups (cgroups).

import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { LIMITS } from "../input/limits.ts";

function textOf(...path: string[]): string {
  try {
    return readFileSync(join(...path), "utf8");
  } catch {
    // No such file, as on any system but Linux, means no such quota.
    return "";
  }
}

/** One control group's quota in cores, under version 2 or version 1. NaN or negative where it has none. */
function quotasOf(root: string, group: string): number[] {
  const [quota, period] = textOf(root, "sys/fs/cgroup", group, "cpu.max").split(" ");
  const older = (name: string): number =>
    Number.parseInt(textOf(root, "sys/fs/cgroup/cpu", group, `cpu.cfs_${name}_us`), 10);
  return [Number(quota) / Number(period), older("quota") / older("period")];
}

/** The cores' worth of time that this process's control groups allow it, or infinity. */
export function cpuQuota(root = "/"): number {
  const own = [
    ...textOf(root, "proc/self/cgroup").matchAll(/^\d+:(?:|(?:[^:]*,)?cpu(?:,[^:]*)?):(.*)$/gm),
  ];
  // The quota of every ancestor group applies too, and inside a container its own group appears as the root.
  const groups = own.flatMap(([, path]) =>
    path.split("/").map((_, depth, parts) => parts.slice(0, depth + 1).join("/")),
  );
  return Math.min(...groups.flatMap((group) => quotasOf(root, group)).filter((cores) => cores > 0));
}

/** Node 20 counts the host's cores in a container, and later versions do so for a quota under one core. */
export function usableCores(): number {
  return Math.min(availableParallelism(), Math.ceil(cpuQuota()), LIMITS.workers);
}
