// A coarse map of where the observers are. Two flocks are mostly apart, and a target with no
// observer in its own cell or the eight around it cannot be sensed, so it is never tested.

import { Scan, Y } from "./layout";

/** Cells along each axis, which leaves a spare bit and a spare row on either side. */
const CELLS = 30;
/** A word of bits for each row of cells. */
const ROWS = memory.data(4 * (CELLS + 2), 16);

let perCellX: f32 = 0;
let perCellY: f32 = 0;

@inline
function cell(position: f32, perCell: f32): i32 {
  return min(CELLS - 1, <i32>(position * perCell));
}

export function mapObservers(scan: Scan, count: i32): void {
  // Cells a little wider than the reach, so that rounding never puts a pair in reach two apart.
  const perReach: f32 = 0.999 / max(scan.range, scan.pushRange);
  perCellX = min(perReach, <f32>CELLS / scan.width);
  perCellY = min(perReach, <f32>CELLS / scan.height);
  for (let at: usize = 0; at < 4 * (CELLS + 2); at += 16) v128.store(ROWS + at, i32x4.splat(0));
  for (let at = scan.observers, end = at + (<usize>count << 2); at < end; at += 4) {
    const row = ROWS + 4 + (<usize>cell(load<f32>(at + Y * scan.observerStride), perCellY) << 2);
    store<i32>(row, load<i32>(row) | (7 << cell(load<f32>(at), perCellX)));
  }
}

/** 1 if an observer may be in reach of a point, and otherwise 0. */
@inline
export function mayBeSensed(x: f32, y: f32): i32 {
  const row = ROWS + (<usize>cell(y, perCellY) << 2);
  const around = load<i32>(row) | load<i32>(row, 4) | load<i32>(row, 8);
  return (around >> (cell(x, perCellX) + 1)) & 1;
}
