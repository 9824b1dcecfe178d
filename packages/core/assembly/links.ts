// Finds the connected components of a flock, by union-find over the pairs within reach. The first column of the table
// `scan.kept` holds each boid's parent. On the grid, a boid is known by its position in the sorted order.

import { plusZ, squaredDistanceXY } from "./distance";
import { isLarge, layOutGrid, listSpans, rows, sortedCopy, sortPoints, startOf } from "./grid";
import { addSpan, clearSpans, spansEnd } from "./group";
import { before } from "./lanes";
import { Scan, Y, Z } from "./layout.generated";
import { columnBytes, entries, spans } from "./scratch";

function root(parents: usize, boid: i32): i32 {
  let parent = load<i32>(parents + 4 * boid);
  while (parent !== boid) {
    const above = load<i32>(parents + 4 * parent);
    store<i32>(parents + 4 * boid, above);
    boid = parent;
    parent = above;
  }
  return boid;
}

/** Joins up to four boids, from `first` up to `end`, with the earlier ones in reach. */
function joinFour(scan: Scan, xs: usize, stride: usize, wraps: bool, first: i32, end: i32): void {
  const parents = scan.kept.columns;
  const ys = xs + Y * stride;
  const zs = xs + Z * stride;
  const is3d = scan.depth > 0;
  const z = v128.load(zs + 4 * first);
  const x = v128.load(xs + 4 * first);
  const y = v128.load(ys + 4 * first);
  const reach2 = f32x4.splat(scan.reach * scan.reach);
  const used = i32x4.bitmask(before(first, end));
  let labels = v128.load(parents + 4 * first);
  for (let span = spans, last = spansEnd(); span < last; span += 8) {
    const stop = min(<i32>(load<usize>(span, 4) - entries) >> 2, min(end, first + 4));
    for (let other = <i32>(load<usize>(span) - entries) >> 2; other < stop; other++) {
      const dx = f32x4.sub(v128.load32_splat(xs + 4 * other), x);
      const dy = f32x4.sub(v128.load32_splat(ys + 4 * other), y);
      let d2 = squaredDistanceXY(scan, wraps, dx, dy);
      if (is3d) d2 = plusZ(scan, wraps, d2, f32x4.sub(v128.load32_splat(zs + 4 * other), z));
      // Boids that share a parent are joined already, so nearly every pair of a flock is skipped.
      const apart = i32x4.ne(labels, v128.load32_splat(parents + 4 * other));
      let lanes = i32x4.bitmask(v128.and(f32x4.lt(d2, reach2), apart)) & used;
      if (!lanes) continue;
      for (; lanes; lanes &= lanes - 1) {
        const a = root(parents, first + ctz(lanes));
        const b = root(parents, other);
        store<i32>(parents + 4 * max(a, b), min(a, b));
      }
      labels = v128.load(parents + 4 * first);
    }
  }
}

export function linkGroups(scan: Scan): void {
  const count = scan.targets.count;
  let xs = scan.targets.columns;
  const stride = scan.targets.stride;
  for (let boid = 0; boid < count; boid++) store<i32>(scan.kept.columns + 4 * boid, boid);
  if (isLarge(scan) && layOutGrid(scan, scan.reach)) {
    const index = sortPoints(scan);
    sortedCopy(scan, xs + Y * stride, 1);
    if (scan.depth > 0) sortedCopy(scan, xs + Z * stride, 2);
    xs = sortedCopy(scan, xs, 0);
    for (let row = 0; row < rows; row++) {
      const end = <i32>startOf(index, row + 1, 0) >> 2;
      for (let first = <i32>startOf(index, row, 0) >> 2; first < end; first += 4) {
        const at = xs + 4 * first;
        const x = v128.bitselect(v128.load(at), v128.load32_splat(at), before(first, end));
        joinFour(scan, xs, columnBytes, listSpans(row, x, scan.reach), first, end);
      }
    }
    return;
  }
  clearSpans();
  addSpan(entries, entries + 4 * count);
  for (let first = 0; first < count; first += 4)
    joinFour(scan, xs, stride, scan.wraps !== 0, first, count);
}
