// Each group of four observers keeps a Verlet list: the targets within the reach plus a margin, called the *skin*.
// The lists stay valid until observers and targets together have moved further than the skin. Skipping a target that
// is out of reach changes no bit of the result.

import { plusZ, squaredDistanceXY } from "./distance";
import { groupByPosition } from "./grouping";
import { before, largest, packed } from "./lanes";
import { Scan, Table, Y, Z } from "./layout.generated";

/** The header of one list. The list's entries follow it in memory. */
@unmanaged
export class VerletList {
  end: usize;
  /**
   * How far observers and targets must move before any target is in reach. Until then, the group need not be scanned
   * again.
   */
  slack: f32;
}

export const HEADER_BYTES = offsetof<VerletList>();
/** How far the current scan's observers and targets together have moved, at most, since its lists were made. */
export let drifted: f32 = 0;

/** Lists that do not last this many scans, or that hold this share of all pairs, are not worth making. */
const SHORTEST_LIFE = 3;
const FULLEST: f32 = 0.85;
/** After such lists, this many scans go by before lists are tried again. */
const REST = 25;

/**
 * The furthest that any row's position has moved since `then`. Rows are compared and not boids, so the bound is still
 * valid after a death moves another boid into a row.
 */
function drift(scan: Scan, now: Table, then: Table): f32 {
  const count = now.count,
    wraps = scan.wraps != 0;
  if (count != then.count) return Infinity;
  const is3d = scan.depth > 0;
  const x = now.columns,
    y = x + Y * now.stride,
    oldX = then.columns,
    oldY = oldX + Y * then.stride;
  let most = f32x4.splat(0);
  for (let first = 0; first < count; first += 4) {
    const row = (<usize>first) << 2;
    const dx = f32x4.sub(v128.load(x + row), v128.load(oldX + row)),
      dy = f32x4.sub(v128.load(y + row), v128.load(oldY + row));
    let moved = squaredDistanceXY(scan, wraps, dx, dy);
    if (is3d)
      moved = plusZ(
        scan,
        wraps,
        moved,
        f32x4.sub(v128.load(x + Z * now.stride + row), v128.load(oldX + Z * then.stride + row)),
      );
    most = f32x4.pmax(most, v128.and(before(first, count), moved));
  }
  return sqrt(largest(most));
}

function remember(scan: Scan, now: Table, then: Table): void {
  for (let axis: usize = 0; axis < (scan.depth > 0 ? 3 : 2); axis++) {
    const from = now.columns + axis * now.stride;
    const to = then.columns + axis * then.stride;
    for (let row: usize = 0, end = (<usize>now.count) << 2; row < end; row += 16)
      v128.store(to + row, v128.load(from + row));
  }
  then.count = now.count;
}

/** Fills `list` with the targets that are near any of four observers, whose rows are at the address `rows`. */
function listNear(
  scan: Scan,
  wraps: bool,
  is3d: bool,
  reach: f32,
  rows: usize,
  list: VerletList,
): void {
  const far2 = f32x4.splat((reach + scan.skin) * (reach + scan.skin));
  let end = changetype<usize>(list) + HEADER_BYTES,
    closestOfAll = f32x4.splat(Infinity);
  const own = scan.observers.columns,
    ownY = own + Y * scan.observers.stride,
    count = scan.targets.count,
    toY = Y * scan.targets.stride;
  const a = load<usize>(rows),
    b = load<usize>(rows, 4),
    c = load<usize>(rows, 8),
    d = load<usize>(rows, 12);
  const ax = v128.load32_splat(own + a),
    bx = v128.load32_splat(own + b),
    cx = v128.load32_splat(own + c),
    dx = v128.load32_splat(own + d);
  const ay = v128.load32_splat(ownY + a),
    by = v128.load32_splat(ownY + b),
    cy = v128.load32_splat(ownY + c),
    dy = v128.load32_splat(ownY + d);
  for (let row = 0, at = scan.targets.columns; row < count; row += 4, at += 16) {
    const x = v128.load(at),
      y = v128.load(at + toY);
    let toA = squaredDistanceXY(scan, wraps, f32x4.sub(x, ax), f32x4.sub(y, ay));
    let toB = squaredDistanceXY(scan, wraps, f32x4.sub(x, bx), f32x4.sub(y, by));
    let toC = squaredDistanceXY(scan, wraps, f32x4.sub(x, cx), f32x4.sub(y, cy));
    let toD = squaredDistanceXY(scan, wraps, f32x4.sub(x, dx), f32x4.sub(y, dy));
    if (is3d) {
      const z = v128.load(at + Z * scan.targets.stride);
      const ownZ = own + Z * scan.observers.stride;
      toA = plusZ(scan, wraps, toA, f32x4.sub(z, v128.load32_splat(ownZ + a)));
      toB = plusZ(scan, wraps, toB, f32x4.sub(z, v128.load32_splat(ownZ + b)));
      toC = plusZ(scan, wraps, toC, f32x4.sub(z, v128.load32_splat(ownZ + c)));
      toD = plusZ(scan, wraps, toD, f32x4.sub(z, v128.load32_splat(ownZ + d)));
    }
    const closest = f32x4.pmin(f32x4.pmin(toA, toB), f32x4.pmin(toC, toD));
    closestOfAll = f32x4.pmin(closestOfAll, closest);
    const near = i32x4.bitmask(f32x4.lt(closest, far2)) & (15 >> max(0, 4 + row - count));
    v128.store(end, i32x4.add(packed(near), i32x4.splat(4 * row + 4)));
    end += (<usize>popcnt(near)) << 2;
  }
  list.end = end;
  list.slack = sqrt(-largest(f32x4.neg(closestOfAll))) - reach;
}

/** Makes the lists. Returns false if they might not fit their memory, or if they leave out too few pairs to pay. */
function makeLists(scan: Scan): bool {
  const observers = scan.observers,
    bytes = (<usize>observers.count) << 2;
  const longest = ((<usize>scan.targets.count) << 2) + HEADER_BYTES + 16,
    start = scan.verletLists.columns;
  if (<f32>((bytes + 12) >> 4) * <f32>longest > <f32>scan.verletLists.stride) return false;
  groupByPosition(scan);
  // A little further, for the rounding of 32-bit positions and distances.
  const reach =
    scan.listedReach +
    0.001 * (scan.listedReach + scan.skin) +
    0.00001 * max(max(scan.width, scan.height), scan.depth);
  const wraps = scan.wraps != 0;
  let end = start;
  for (let row: usize = 0; row < bytes; row += 16) {
    const list = changetype<VerletList>(end),
      rows = scan.order.columns + row;
    // Inlining gives 2D its own copy of the loop, from which the compiler drops the code for z.
    if (scan.depth > 0) listNear(scan, wraps, true, reach, rows, list);
    else inline.always(listNear(scan, wraps, false, reach, rows, list));
    end = list.end;
  }
  remember(scan, observers, scan.observersThen);
  if (!scan.fixed) remember(scan, scan.targets, scan.targetsThen);
  return <f32>(end - start) < FULLEST * <f32>((bytes + 12) >> 4) * <f32>(longest - 16);
}

/** Brings a scan's lists up to date, and returns whether to use them. */
export function updateVerletLists(scan: Scan): bool {
  if (scan.skin == 0) return false;
  const age = scan.age++;
  if (age < 0) return false;
  if (age > 0) {
    const moved = drift(scan, scan.observers, scan.observersThen);
    drifted =
      moved +
      (scan.targets == scan.observers
        ? moved
        : scan.fixed
          ? 0
          : drift(scan, scan.targets, scan.targetsThen));
    if (drifted <= scan.skin) return true;
    if (age < SHORTEST_LIFE && drifted < Infinity) {
      scan.age = -SHORTEST_LIFE;
      return false;
    }
  }
  drifted = 0;
  scan.age = makeLists(scan) ? 1 : -REST;
  return scan.age > 0;
}
