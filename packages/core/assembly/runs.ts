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

/** Copies the four points from row `first`, by transposing their columns. */
@inline
export function copyFour(from: usize, stride: usize, to: usize, first: i32): void {
  const x = v128.load(from + X * stride), y = v128.load(from + Y * stride);
  const vx = v128.load(from + VX * stride), vy = v128.load(from + VY * stride);
  const rows = i32x4.add(i32x4.splat(first), i32x4(0, 1, 2, 3)), ranks = i32x4.add(rows, i32x4.splat(1));
  storeTwo(to, v128.shuffle<i32>(x, y, 0, 4, 1, 5), v128.shuffle<i32>(vx, vy, 0, 4, 1, 5), v128.shuffle<i32>(ranks, rows, 0, 4, 1, 5));
  storeTwo(to + 2 * TARGET, v128.shuffle<i32>(x, y, 2, 6, 3, 7), v128.shuffle<i32>(vx, vy, 2, 6, 3, 7), v128.shuffle<i32>(ranks, rows, 2, 6, 3, 7));
}

/** Each vector holds a pair of fields for one target, and then for the next. */
@inline
function storeTwo(to: usize, places: v128, velocities: v128, ranks: v128): void {
  v128.store(to, v128.shuffle<i64>(places, velocities, 0, 2));
  v128.store(to, v128.shuffle<i64>(ranks, places, 0, 3), 16);
  v128.store(to, v128.shuffle<i64>(velocities, ranks, 1, 3), 32);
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
