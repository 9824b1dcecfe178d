// Targets are copied to the start of the scratch space. The inner loops visit runs of these copies.

import { Scan, Target, X, Y, VX, VY } from "./layout";

export const TARGET = <i32>offsetof<Target>();

/** Pairs of addresses, up to `runsEnd`: a run's first copy, and the one after its last. */
export const RUNS = memory.data(9 * 8, 16);
export let runsEnd: usize = RUNS;

@inline
export function copyPoint(points: usize, stride: usize, row: i32, to: usize, rank: i32): void {
  const from = points + (<usize>row << 2);
  const target = changetype<Target>(to);
  target.x = load<f32>(from + X * stride);
  target.y = load<f32>(from + Y * stride);
  target.vx = load<f32>(from + VX * stride);
  target.vy = load<f32>(from + VY * stride);
  target.rank = rank;
  target.row = row;
}

@inline
export function clearRuns(): void {
  runsEnd = RUNS;
}

/** Adds the copies with indices from `from` up to `to`. */
@inline
export function addRun(scan: Scan, from: i32, to: i32): void {
  store<usize>(runsEnd, scan.scratch + from * TARGET);
  store<usize>(runsEnd, scan.scratch + to * TARGET, 4);
  runsEnd += 8 * <usize>(to > from);
}
