// Small operations on four lanes at once.

export function dot(ax: v128, ay: v128, bx: v128, by: v128): v128 {
  return f32x4.add(f32x4.mul(ax, bx), f32x4.mul(ay, by));
}

/** Adds one more square to a sum of squares. */
export function plusSquare(sum: v128, part: v128): v128 {
  return f32x4.add(sum, f32x4.mul(part, part));
}

/** The four 32-bit values at four byte offsets from `base`. */
export function gather(base: usize, offsets: v128): v128 {
  let values = v128.load32_zero(base + i32x4.extract_lane(offsets, 0));
  values = v128.load32_lane(base + i32x4.extract_lane(offsets, 1), values, 1);
  values = v128.load32_lane(base + i32x4.extract_lane(offsets, 2), values, 2);
  return v128.load32_lane(base + i32x4.extract_lane(offsets, 3), values, 3);
}

/** Stores four 32-bit values at four byte offsets from `base`. */
export function scatter(base: usize, offsets: v128, values: v128): void {
  v128.store32_lane(base + i32x4.extract_lane(offsets, 0), values, 0);
  v128.store32_lane(base + i32x4.extract_lane(offsets, 1), values, 1);
  v128.store32_lane(base + i32x4.extract_lane(offsets, 2), values, 2);
  v128.store32_lane(base + i32x4.extract_lane(offsets, 3), values, 3);
}

// V8 rebuilds a vector constant on every pass of a loop, so these are loaded instead.
const MASKS = memory.data<i32>([-1, -1, -1, -1, 0, 0, 0, 0], 16);
const FOURS = memory.data<i32>([0, 4, 8, 12], 16);
const ONES = memory.data<f32>([1, 1, 1, 1], 16);

export function ones(): v128 {
  return v128.load(ONES);
}

/** The addresses of four consecutive 32-bit numbers. */
export function fourFrom(address: usize): v128 {
  return i32x4.add(i32x4.splat(<i32>address), v128.load(FOURS));
}

/** A mask of those of the four rows from `first` that come before `end`. `end` must be greater than `first`. */
export function before(first: i32, end: i32): v128 {
  return v128.load((<usize>max(0, 4 + first - end)) << 2, MASKS);
}

const PACKED = memory.data(16 * 16, 16);
for (let lanes = 0; lanes < 16; lanes++) {
  for (let left = lanes, at = PACKED + 16 * lanes; left; left &= left - 1, at += 4)
    store<i32>(at, 4 * ctz(left));
}

/** The byte offsets of the lanes whose bits are set in `lanes`, packed at the front of a vector. */
export function packed(lanes: i32): v128 {
  return v128.load((<usize>lanes) << 4, PACKED);
}

/**
 * Appends the rows of the lanes that are set in `mask` to a list, and returns its new length. `first` is the row of
 * lane 0. Four numbers are always written, so `length` must be at most `first`.
 */
export function listLanes(mask: v128, first: i32, list: usize, length: i32): i32 {
  const lanes = i32x4.bitmask(mask);
  v128.store(
    list + ((<usize>length) << 2),
    i32x4.add(i32x4.splat(first), i32x4.shr_u(packed(lanes), 2)),
  );
  return length + popcnt(lanes);
}

/** The largest of the four lanes. */
export function largest(values: v128): f32 {
  values = f32x4.pmax(values, v128.shuffle<i32>(values, values, 2, 3, 0, 1));
  return f32x4.extract_lane(f32x4.pmax(values, v128.shuffle<i32>(values, values, 1, 0, 3, 2)), 0);
}
