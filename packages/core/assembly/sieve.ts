// A broad phase for a scan that keeps the nearest few targets. The grid's cells round four observers hold several times
// as many targets as are really near them. This file drops the others, four at a time, so that the scan's program works
// out fewer keys, which are the numbers that targets are ranked by. It never changes a result, because in such a scan
// a key is at least its target's distance.

import { sortedCopy } from "./grid";
import { addSpan, clearSpans, observerRows, spansEnd } from "./group";
import { before, dot, gather, packed, plusSquare } from "./lanes";
import { Scan, X, Y, Z } from "./layout.generated";
import { columnBytes, entries, spans, spare } from "./scratch";

/** A vector each for the observers' x, y and z, and then one for their squared ranges. */
const OWN = memory.data(64, 16);
const RANGES: usize = 48;

/**
 * The address of the sieve's four columns of scratch space, which follow those that the scan's program reads. They hold
 * the targets' x, y and z, and a list of the targets that are near enough.
 */
function firstColumn(scan: Scan): usize {
  return spare + <usize>scan.sources.count * columnBytes;
}

/** Call this once the targets have been sorted. */
export function prepareSieve(scan: Scan): void {
  const targets = scan.targets;
  for (let axis: usize = X; axis <= Z; axis++)
    sortedCopy(scan, targets.columns + axis * targets.stride, scan.sources.count + <i32>axis);
}

/** Which of four targets are in range of the observer whose x is at the address `own`. */
function inRange(own: usize, x: v128, y: v128, z: v128): v128 {
  const dx = f32x4.sub(x, v128.load32_splat(own, 16 * X));
  const dy = f32x4.sub(y, v128.load32_splat(own, 16 * Y));
  const dz = f32x4.sub(z, v128.load32_splat(own, 16 * Z));
  return f32x4.le(plusSquare(dot(dx, dy, dx, dy), dz), v128.load32_splat(own, RANGES));
}

/**
 * Replaces the group's spans with a single one, of the targets that are within the range of some observer. No span may
 * lie across an edge of a torus.
 */
export function sieveSpans(scan: Scan, ranges: v128): void {
  const observers = scan.observers;
  for (let axis: usize = X; axis <= Z; axis++)
    v128.store(
      OWN + 16 * axis,
      gather(observers.columns + axis * observers.stride, observerRows()),
    );
  // This leaves room for rounding.
  ranges = f32x4.mul(ranges, f32x4.splat(1.001));
  v128.store(OWN, f32x4.mul(ranges, ranges), RANGES);

  const xs = firstColumn(scan);
  const ys = xs + columnBytes;
  const zs = ys + columnBytes;
  const passed = zs + columnBytes;
  let end = passed;
  for (let span = spans, last = spansEnd(); span < last; span += 8) {
    const stop = load<usize>(span, 4) - entries;
    for (let at = load<usize>(span) - entries; at < stop; at += 16) {
      const x = v128.load(xs + at);
      const y = v128.load(ys + at);
      const z = v128.load(zs + at);
      const near = v128.or(
        v128.or(inline.always(inRange(OWN, x, y, z)), inline.always(inRange(OWN + 4, x, y, z))),
        v128.or(
          inline.always(inRange(OWN + 8, x, y, z)),
          inline.always(inRange(OWN + 12, x, y, z)),
        ),
      );
      const lanes = i32x4.bitmask(v128.and(near, before(<i32>(at >> 2), <i32>(stop >> 2))));
      v128.store(end, i32x4.add(packed(lanes), i32x4.splat(<i32>at + 4)));
      end += (<usize>popcnt(lanes)) << 2;
    }
  }
  clearSpans();
  addSpan(passed, end);
}
