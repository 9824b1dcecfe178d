// Small operations on four lanes at once.

import { Target } from "./layout";

@inline
export function dot(ax: v128, ay: v128, bx: v128, by: v128): v128 {
  return f32x4.add(f32x4.mul(ax, bx), f32x4.mul(ay, by));
}

/** The shortest offset along an axis that wraps. */
@inline
export function shortest(offset: v128, size: v128, perSize: v128): v128 {
  return f32x4.sub(offset, f32x4.mul(size, f32x4.nearest(f32x4.mul(offset, perSize))));
}

/** The four 32-bit values at four byte offsets from `base`. */
@inline
export function gather(base: usize, offsets: v128): v128 {
  let values = v128.load32_zero(base + i32x4.extract_lane(offsets, 0));
  values = v128.load32_lane(base + i32x4.extract_lane(offsets, 1), values, 1);
  values = v128.load32_lane(base + i32x4.extract_lane(offsets, 2), values, 2);
  return v128.load32_lane(base + i32x4.extract_lane(offsets, 3), values, 3);
}

/** Which of the four rows from `first` come before `end`. */
@inline
export function before(first: i32, end: i32): v128 {
  return i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(end - first));
}

/** One field of four copied points in a row, given its address in the first. */
@inline
export function fieldOfFour(at: usize): v128 {
  let values = v128.load32_zero(at);
  values = v128.load32_lane(at, values, 1, offsetof<Target>());
  values = v128.load32_lane(at, values, 2, 2 * offsetof<Target>());
  return v128.load32_lane(at, values, 3, 3 * offsetof<Target>());
}

/** Appends the rows of the set lanes to a list of `length` rows, and returns its new length. */
@inline
export function listLanes(mask: v128, first: i32, list: usize, length: i32): i32 {
  for (let lanes = i32x4.bitmask(mask); lanes; lanes &= lanes - 1, length++) {
    store<i32>(list + (<usize>length << 2), first + ctz(lanes));
  }
  return length;
}
