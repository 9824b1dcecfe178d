// Working space, which any request may overwrite.

import { Table, VX, VY, X, Y } from "./layout.generated";

/** A point copied out of its columns, so that the points of one place lie together. */
@unmanaged
export class Copied {
  x: f32;
  y: f32;
  vx: f32;
  vy: f32;
  /** Its own address. */
  entry: usize;
  row: i32;
}

export const COPIED = <i32>offsetof<Copied>();

export let scratch: usize = 0;
/** A vector for each target, which says who of four observers sees it. */
export let masks: usize = 0;

/** The bytes of one number for each of so many points. */
@inline
export function columnBytes(points: i32): usize {
  return <usize>((points + 3) & ~3) << 2;
}

/** What the grid takes to sort one table: the copies, and two cells for each point. */
@inline
export function sortedBytes(points: i32): usize {
  return columnBytes(points) * (COPIED / 4 + 2);
}

/** The masks, and then what the grid needs: targets and observers sorted, and one column to work in. */
export function scratchBytes(points: i32): usize {
  return 5 * columnBytes(points) + 2 * sortedBytes(points) + 4 * COPIED;
}

export function useScratch(address: usize, points: i32): void {
  masks = address;
  scratch = address + 4 * columnBytes(points);
}

/** Copies points to the start of the scratch space, four at a time by transposing their columns. */
export function copyAll(points: Table): void {
  const stride = points.stride, apart = i32x4(0, COPIED, 2 * COPIED, 3 * COPIED);
  let rows = i32x4(0, 1, 2, 3);
  for (let from = points.columns, to = scratch, end = from + (<usize>points.count << 2); from < end; from += 16, to += 4 * COPIED) {
    const x = v128.load(from + X * stride), y = v128.load(from + Y * stride);
    const vx = v128.load(from + VX * stride), vy = v128.load(from + VY * stride);
    const entries = i32x4.add(i32x4.splat(<i32>to), apart);
    storeTwo(to, v128.shuffle<i32>(x, y, 0, 4, 1, 5), v128.shuffle<i32>(vx, vy, 0, 4, 1, 5), v128.shuffle<i32>(entries, rows, 0, 4, 1, 5));
    storeTwo(to + 2 * COPIED, v128.shuffle<i32>(x, y, 2, 6, 3, 7), v128.shuffle<i32>(vx, vy, 2, 6, 3, 7), v128.shuffle<i32>(entries, rows, 2, 6, 3, 7));
    rows = i32x4.add(rows, i32x4.splat(4));
  }
}

/** Each vector holds a pair of fields for one point, and then for the next. */
@inline
function storeTwo(to: usize, places: v128, velocities: v128, names: v128): void {
  v128.store(to, v128.shuffle<i64>(places, velocities, 0, 2));
  v128.store64_lane(to, names, 0, 16);
  v128.store(to, v128.shuffle<i64>(places, velocities, 1, 3), COPIED);
  v128.store64_lane(to, names, 1, COPIED + 16);
}
