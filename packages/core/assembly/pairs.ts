// The inner loop of sensing. Four observers sit in the lanes and one target is broadcast, so each
// lane adds its targets in the order a scalar loop would. src/kernel/scalar-sense.ts is the specification.

import { CONE as IN_VIEW, MIN_DISTANCE_SQUARED, NEAREST as FINDS, OFFSETS, PUSH } from "../src/kernel/features";
import { PUSH_INVERSE, PUSH_SEEN, PUSH_UNIT, SELF, VELOCITIES, WRAP } from "../src/kernel/features";
import { dot, gather, shortest } from "./lanes";
import { CONE, GAP, NEAREST, NEAREST_X, NEAREST_Y, PUSH_X, PUSH_Y, Scan, SEEN, SIGHT } from "./layout.generated";
import { SUM_VX, SUM_VY, SUM_X, SUM_Y, VX, VY, X, Y } from "./layout.generated";
import { entryStep, RUNS, runsEnd, yStep } from "./runs";
import { Copied, masks } from "./scratch";

/** The four observers' own entries, where they are among the targets. */
export const OWN_ENTRIES = memory.data(16, 16);
/** The rows, in bytes, of four observers that do not follow one another. Spare lanes repeat one. */
export const PICKED = memory.data(16, 16);
/** Stands for those, in place of the first of four rows. */
export const THE_PICKED: usize = 1;

/** Senses the listed runs for the four observers from a row, given in bytes. */
export type Loop = (scan: Scan, row: usize) => void;

const UNSIGNED = memory.data<i32>([i32.MAX_VALUE, i32.MAX_VALUE, i32.MAX_VALUE, i32.MAX_VALUE], 16);
const LEAST = memory.data<f32>([<f32>MIN_DISTANCE_SQUARED]);

@inline
function read(column: usize, row: usize): v128 {
  if (row != THE_PICKED) return v128.load(column + row);
  let values = v128.load32_zero(column + load<usize>(PICKED));
  values = v128.load32_lane(column + load<usize>(PICKED, 4), values, 1);
  values = v128.load32_lane(column + load<usize>(PICKED, 8), values, 2);
  return v128.load32_lane(column + load<usize>(PICKED, 12), values, 3);
}

@inline
function write(column: usize, row: usize, a: usize, b: usize, c: usize, d: usize, values: v128): void {
  if (row != THE_PICKED) return v128.store(column + row, values);
  v128.store32_lane(column + a, values, 0);
  v128.store32_lane(column + b, values, 1);
  v128.store32_lane(column + c, values, 2);
  v128.store32_lane(column + d, values, 3);
}

/** The body of every loop. variants.generated.ts gives each usual features its own, with all else compiled out. */
@inline
export function senseFour(features: i32, scan: Scan, row: usize): void {
  const own = scan.observers.columns, stride = scan.observers.stride, zero = f32x4.splat(0);
  const x = read(own + X * stride, row), y = read(own + Y * stride, row);
  let vx = zero, vy = zero, cone = zero, width = zero, height = zero, perWidth = zero, perHeight = zero;
  if (features & IN_VIEW) {
    vx = read(own + VX * stride, row);
    vy = read(own + VY * stride, row);
    cone = f32x4.mul(read(own + CONE * stride, row), dot(vx, vy, vx, vy));
  }
  if (features & WRAP) {
    width = f32x4.splat(scan.width);
    height = f32x4.splat(scan.height);
    perWidth = f32x4.splat(1 / scan.width);
    perHeight = f32x4.splat(1 / scan.height);
  }
  const reach = scan.range, range = reach < 0 ? read(own + SIGHT * stride, row) : f32x4.splat(reach);
  const range2 = f32x4.mul(range, range);
  const pushRange2 = features & PUSH ? f32x4.splat(scan.pushRange * scan.pushRange) : zero;
  const self = features & SELF ? v128.load(OWN_ENTRIES) : zero;
  const toY = features & VELOCITIES ? offsetof<Copied>("y") : yStep, step = entryStep;

  let count = zero, sumX = zero, sumY = zero, sumVx = zero, sumVy = zero;
  let pushX = zero, pushY = zero, nearest = zero;
  let gap2 = range2, nearest2 = range2;

  for (let run = RUNS, mask = masks; run < runsEnd; run += 8) {
    let at = load<usize>(run);
    const end = load<usize>(run, 4);
    do {
      const target = load<usize>(at), entry = features & (SELF | FINDS) ? v128.load32_splat(at) : zero;
      let dx = f32x4.sub(v128.load32_splat(target), x);
      let dy = f32x4.sub(features & VELOCITIES ? v128.load32_splat(target, offsetof<Copied>("y")) : v128.load32_splat(target + toY), y);
      if (features & WRAP) {
        dx = shortest(dx, width, perWidth);
        dy = shortest(dy, height, perHeight);
      }
      let d2 = dot(dx, dy, dx, dy);
      // All bits set is NaN, which fails every comparison below: a boid never senses itself.
      if (features & SELF) d2 = v128.or(d2, i32x4.eq(entry, self));
      let seen = f32x4.lt(d2, range2);
      if (features & IN_VIEW) {
        const ahead = dot(vx, vy, dx, dy);
        seen = v128.and(seen, f32x4.le(f32x4.mul(cone, d2), f32x4.mul(ahead, v128.and(ahead, v128.load(UNSIGNED)))));
      }
      if (features & OFFSETS) {
        if (!(features & VELOCITIES)) count = i32x4.sub(count, seen);
        sumX = f32x4.add(sumX, v128.and(seen, dx));
        sumY = f32x4.add(sumY, v128.and(seen, dy));
      }
      if (features & VELOCITIES) {
        v128.store(mask, seen);
        mask += 16;
      }
      if (features & FINDS) {
        let closer = f32x4.lt(d2, gap2);
        if (features & IN_VIEW) {
          closer = v128.and(seen, f32x4.lt(d2, nearest2));
          nearest2 = v128.bitselect(d2, nearest2, closer);
        }
        // Entries only rise, so the last closer target has the largest.
        nearest = i32x4.max_s(nearest, v128.and(closer, entry));
      }
      gap2 = f32x4.pmin(gap2, d2);
      if (features & PUSH) {
        let close = f32x4.lt(d2, pushRange2);
        if (features & PUSH_SEEN) close = v128.and(close, seen);
        // A unit push is dear, and its range is mostly empty.
        if (!(features & PUSH_UNIT) || v128.any_true(close)) {
          if (features & (PUSH_UNIT | PUSH_INVERSE)) {
            let divisor = f32x4.pmax(d2, v128.load32_splat(LEAST));
            if (features & PUSH_UNIT) divisor = f32x4.sqrt(divisor);
            dx = f32x4.div(dx, divisor);
            dy = f32x4.div(dy, divisor);
          }
          pushX = f32x4.sub(pushX, v128.and(close, dx));
          pushY = f32x4.sub(pushY, v128.and(close, dy));
        }
      }
      at += step;
    } while (at < end);
  }

  // A pass of its own, since one loop would need more registers than x86 has.
  for (let run = RUNS, mask = masks; features & VELOCITIES && run < runsEnd; run += 8) {
    let at = load<usize>(run);
    const end = load<usize>(run, 4);
    do {
      const target = load<usize>(at), seen = v128.load(mask);
      count = i32x4.sub(count, seen);
      sumVx = f32x4.add(sumVx, v128.and(seen, v128.load32_splat(target, offsetof<Copied>("vx"))));
      sumVy = f32x4.add(sumVy, v128.and(seen, v128.load32_splat(target, offsetof<Copied>("vy"))));
      at += step;
      mask += 16;
    } while (at < end);
  }

  const out = scan.answers.columns, apart = scan.answers.stride;
  const a = load<usize>(PICKED), b = load<usize>(PICKED, 4), c = load<usize>(PICKED, 8), d = load<usize>(PICKED, 12);
  write(out + GAP * apart, row, a, b, c, d, f32x4.sqrt(gap2));
  if (features & OFFSETS) {
    write(out + SEEN * apart, row, a, b, c, d, count);
    write(out + SUM_X * apart, row, a, b, c, d, sumX);
    write(out + SUM_Y * apart, row, a, b, c, d, sumY);
  }
  if (features & VELOCITIES) {
    write(out + SUM_VX * apart, row, a, b, c, d, sumVx);
    write(out + SUM_VY * apart, row, a, b, c, d, sumVy);
  }
  if (features & PUSH) {
    write(out + PUSH_X * apart, row, a, b, c, d, pushX);
    write(out + PUSH_Y * apart, row, a, b, c, d, pushY);
  }
  if (features & FINDS) {
    const found = i32x4.gt_s(nearest, zero);
    const dx = f32x4.sub(gather(0, nearest), x), dy = f32x4.sub(gather(toY, nearest), y);
    write(out + NEAREST_X * apart, row, a, b, c, d, v128.and(found, features & WRAP ? shortest(dx, width, perWidth) : dx));
    write(out + NEAREST_Y * apart, row, a, b, c, d, v128.and(found, features & WRAP ? shortest(dy, height, perHeight) : dy));
    if (features & SELF) return;
    const rows = toY == offsetof<Copied>("y")
      ? gather(offsetof<Copied>("row"), nearest)
      : i32x4.shr_s(i32x4.sub(nearest, i32x4.splat(<i32>scan.targets.columns)), 2);
    write(out + NEAREST * apart, row, a, b, c, d, v128.or(rows, v128.not(found)));
  }
}
