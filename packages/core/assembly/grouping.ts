// Sorts a scan's observers by position, so that each group of four has much the same targets near it.

import { before, fourFrom } from "./lanes";
import { Scan, Y } from "./layout.generated";
import { spare } from "./scratch";

/**
 * Fills `scan.order` with the observers' rows, as byte offsets, in the order of a path that snakes up and down the
 * world in strips. The last row is repeated to fill the last group of four.
 */
export function groupByPosition(scan: Scan): void {
  const count = scan.observers.count,
    order = scan.order.columns,
    bytes = (<usize>count) << 2;
  const x = scan.observers.columns,
    y = x + Y * scan.observers.stride;
  const perStrip = f32x4.splat(min<f32>(1 / (scan.listedReach + scan.skin), 500 / scan.width)),
    perStep = f32x4.splat(1023 / scan.height);
  // An observer's sort key is its strip, its step along the strip, and its row in 11 bits, which makes the key
  // unique.
  for (let first = 0; first < count; first += 4) {
    const row = (<usize>first) << 2;
    const strip = i32x4.trunc_sat_f32x4_s(f32x4.mul(v128.load(x + row), perStrip));
    const step = v128.xor(
      i32x4.trunc_sat_f32x4_s(f32x4.mul(v128.load(y + row), perStep)),
      i32x4.shr_s(i32x4.shl(strip, 31), 31),
    );
    const place = v128.or(i32x4.shl(strip, 21), i32x4.shl(v128.and(step, i32x4.splat(1023)), 11));
    v128.store(
      spare + row,
      v128.or(v128.or(place, fourFrom(row)), i32x4.shr_u(v128.not(before(first, count)), 1)),
    );
  }
  // A key's rank is the number of smaller keys. Counting takes no branches, so for so few keys it beats any sort.
  for (let row: usize = 0; row < bytes; row += 16) {
    const keys = v128.load(spare + row);
    let smaller = i32x4.splat(0);
    for (let other: usize = 0; other < bytes; other += 4)
      smaller = i32x4.sub(smaller, i32x4.lt_s(v128.load32_splat(spare + other), keys));
    v128.store(spare + bytes + 16 + row, i32x4.shl(smaller, 2));
  }
  for (let row: usize = 0; row < bytes; row += 4)
    store<usize>(order + load<usize>(spare + bytes + 16 + row), row);
  for (let spare = bytes; spare & 15; spare += 4)
    store<usize>(order + spare, load<usize>(order + bytes - 4));
}
