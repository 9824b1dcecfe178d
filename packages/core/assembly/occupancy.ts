// A coarse map of where the observers are. Two flocks are mostly apart, and a target with no
// observer in its own cell or the eight around it cannot be sensed, so it is never tested.

import { Scan, Y } from "./layout";

/** Cells along each axis, which leaves a spare bit and a spare row on either side. */
const CELLS = 30;
/** A word of bits for each row of cells. */
const ROWS = memory.data(4 * (CELLS + 2), 16);

/** For four points at a time: the byte offset of each one's row, and then its column. */
const PLACES = memory.data(32, 16);

let perCellX: f32 = 0;
let perCellY: f32 = 0;

@inline
function cells(positions: v128, perCell: f32): v128 {
  // Adding 2²³ leaves a whole number in the low bits. It rounds to the nearest, which is as good.
  const scaled = f32x4.pmax(f32x4.splat(0), f32x4.pmin(f32x4.splat(<f32>CELLS - 1), f32x4.mul(positions, f32x4.splat(perCell))));
  return v128.and(f32x4.add(scaled, f32x4.splat(8388608)), i32x4.splat(31));
}

@inline
function place(points: usize, stride: usize): void {
  v128.store(PLACES, i32x4.shl(cells(v128.load(points + Y * stride), perCellY), 2));
  v128.store(PLACES, cells(v128.load(points), perCellX), 16);
}

@inline
function mark(lane: usize): void {
  const row = load<usize>(PLACES + 4 * lane);
  store<i32>(row, load<i32>(row, ROWS + 4) | (7 << load<i32>(PLACES + 16 + 4 * lane)), ROWS + 4);
}

/** The rows past the last observer mark cells too, which only spares fewer targets. */
export function mapObservers(scan: Scan, count: i32): void {
  // Cells a little wider than the reach, so that rounding never puts a pair in reach two apart.
  const perReach: f32 = 0.999 / max(scan.range, scan.pushRange);
  perCellX = min(perReach, <f32>CELLS / scan.width);
  perCellY = min(perReach, <f32>CELLS / scan.height);
  for (let at: usize = 0; at < 4 * (CELLS + 2); at += 16) v128.store(ROWS + at, i32x4.splat(0));
  for (let at = scan.observers, end = at + (<usize>count << 2); at < end; at += 16) {
    place(at, scan.observerStride);
    mark(0);
    mark(1);
    mark(2);
    mark(3);
  }
}

@inline
function marked(lane: usize): i32 {
  const row = load<usize>(PLACES + 4 * lane);
  const around = load<i32>(row, ROWS) | load<i32>(row, ROWS + 4) | load<i32>(row, ROWS + 8);
  return ((around >> load<i32>(PLACES + 16 + 4 * lane)) & 2) << <i32>lane;
}

/** A bit for each of four points that an observer may be in reach of. */
@inline
export function mayBeSensed(points: usize, stride: usize): i32 {
  place(points, stride);
  return (marked(0) | marked(1) | marked(2) | marked(3)) >> 1;
}
