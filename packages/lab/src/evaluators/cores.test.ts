import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { cpuQuota } from "./cores.ts";

const older = (quota) => ({
  "cpu/cpu.cfs_quota_us": `${quota}\n`,
  "cpu/cpu.cfs_period_us": "100000\n",
});

test.each([
  ["no control groups", "", {}, Infinity],
  ["no quota", "0::/\n", { "cpu.max": "max 100000\n" }, Infinity],
  ["a container", "0::/\n", { "cpu.max": "150000 100000\n" }, 1.5],
  ["under one core", "0::/\n", { "cpu.max": "25000 100000\n" }, 0.25],
  [
    "a tighter group above",
    "0::/a/b\n",
    { "a/cpu.max": "200000 100000\n", "a/b/cpu.max": "800000 100000\n" },
    2,
  ],
  ["version 1", "3:cpuset:/x\n2:cpu,cpuacct:/docker/f00\n", older(300_000), 3],
  ["version 1 with no quota", "1:cpu:/\n", older(-1), Infinity],
])("the quota with %s", (_, groups, files, cores) => {
  const root = mkdtempSync(join(tmpdir(), "flockwork-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries({ ...files, "../../../proc/self/cgroup": groups })) {
    const path = join(root, "sys/fs/cgroup", name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  expect(cpuQuota(root)).toBe(cores);
});
