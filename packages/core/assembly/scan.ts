// The inner loop of sensing. Four observers sit in the lanes and one target is broadcast, so each
// lane adds its targets in the order a scalar loop would. src/kernel/scalar-sense.ts is the specification.

import * as Feature from "../src/kernel/features";
import { Scan, X, Y, VX, VY, SIGHT, CONE } from "./layout";
import { COUNT, SUM_X, SUM_Y, SUM_VX, SUM_VY, GAP, NEAREST, NEAREST_X, NEAREST_Y } from "./layout";
import { PUSH_X, PUSH_Y, Target } from "./layout";
import { dot, gather, shortest } from "./lanes";

/** The observers' own ranks. In memory, they cost the inner loop no register. */
const OWN_RANKS = memory.data(16, 16);

/** Senses the targets copied to the scratch space, up to `end`, for four observers from `first`. */
export function scanFour(scan: Scan, features: i32, first: i32, end: usize): void {
  v128.store(OWN_RANKS, i32x4.add(i32x4.splat(first), i32x4(1, 2, 3, 4)));
  // The common cases get a loop of their own, with the other features compiled out.
  switch (features) {
    case Feature.FLOCKMATES:
      return lanes(scan, Feature.FLOCKMATES, first, end);
    case Feature.OFFSETS:
      return lanes(scan, Feature.OFFSETS, first, end);
    case Feature.NEAREST:
      return lanes(scan, Feature.NEAREST, first, end);
    default:
      return lanes(scan, features, first, end);
  }
}

@inline
function lanes(scan: Scan, features: i32, first: i32, end: usize): void {
  const own = scan.observers + (<usize>first << 2);
  const ownStride = scan.observerStride;
  const x = v128.load(own + X * ownStride);
  const y = v128.load(own + Y * ownStride);
  const vx = v128.load(own + VX * ownStride);
  const vy = v128.load(own + VY * ownStride);
  const speed2 = dot(vx, vy, vx, vy);
  const cone = f32x4.mul(v128.load(own + CONE * ownStride), speed2);
  const range = scan.range < 0 ? v128.load(own + SIGHT * ownStride) : f32x4.splat(scan.range);
  const range2 = f32x4.mul(range, range);
  const pushRange2 = f32x4.splat(scan.pushRange * scan.pushRange);
  const width = f32x4.splat(scan.width);
  const height = f32x4.splat(scan.height);
  const perWidth = f32x4.splat(1 / scan.width);
  const perHeight = f32x4.splat(1 / scan.height);
  const zero = f32x4.splat(0);
  const self = v128.load(OWN_RANKS);

  let count = zero, sumX = zero, sumY = zero, sumVx = zero, sumVy = zero;
  let pushX = zero, pushY = zero, nearest = zero;
  let gap2 = range2, nearest2 = range2;

  for (let at = scan.scratch; at < end; at += offsetof<Target>()) {
    let dx = f32x4.sub(v128.load32_splat(at, offsetof<Target>("x")), x);
    let dy = f32x4.sub(v128.load32_splat(at, offsetof<Target>("y")), y);
    if (features & Feature.WRAP) {
      dx = shortest(dx, width, perWidth);
      dy = shortest(dy, height, perHeight);
    }
    let d2 = dot(dx, dy, dx, dy);
    const rank = v128.load32_splat(at, offsetof<Target>("rank"));
    // All bits set is NaN, which fails every comparison below: a boid never senses itself.
    if (features & Feature.SELF) d2 = v128.or(d2, i32x4.eq(rank, self));
    let seen = f32x4.lt(d2, range2);
    if (features & Feature.CONE) {
      const ahead = dot(vx, vy, dx, dy);
      seen = v128.and(seen, f32x4.le(f32x4.mul(cone, d2), f32x4.mul(ahead, f32x4.abs(ahead))));
    }
    if (features & Feature.OFFSETS) {
      count = i32x4.sub(count, seen);
      sumX = f32x4.add(sumX, v128.and(seen, dx));
      sumY = f32x4.add(sumY, v128.and(seen, dy));
    }
    if (features & Feature.VELOCITIES) {
      sumVx = f32x4.add(sumVx, v128.and(seen, v128.load32_splat(at, offsetof<Target>("vx"))));
      sumVy = f32x4.add(sumVy, v128.and(seen, v128.load32_splat(at, offsetof<Target>("vy"))));
    }
    if (features & Feature.NEAREST) {
      let closer = f32x4.lt(d2, gap2);
      if (features & Feature.CONE) {
        closer = v128.and(seen, f32x4.lt(d2, nearest2));
        nearest2 = v128.bitselect(d2, nearest2, closer);
      }
      // Ranks only rise, so the last closer target has the largest.
      nearest = i32x4.max_s(nearest, v128.and(closer, rank));
    }
    gap2 = f32x4.pmin(gap2, d2);
    if (features & Feature.PUSH) {
      let close = f32x4.lt(d2, pushRange2);
      if (features & Feature.PUSH_SEEN) close = v128.and(close, seen);
      if (features & (Feature.PUSH_UNIT | Feature.PUSH_INVERSE)) {
        let divisor = f32x4.pmax(d2, f32x4.splat(<f32>Feature.MIN_DISTANCE_SQUARED));
        if (features & Feature.PUSH_UNIT) divisor = f32x4.sqrt(divisor);
        dx = f32x4.div(dx, divisor);
        dy = f32x4.div(dy, divisor);
      }
      pushX = f32x4.sub(pushX, v128.and(close, dx));
      pushY = f32x4.sub(pushY, v128.and(close, dy));
    }
  }

  const out = scan.out + (<usize>first << 2);
  v128.store(out + GAP * ownStride, f32x4.sqrt(gap2));
  if (features & Feature.OFFSETS) {
    v128.store(out + COUNT * ownStride, count);
    v128.store(out + SUM_X * ownStride, sumX);
    v128.store(out + SUM_Y * ownStride, sumY);
  }
  if (features & Feature.VELOCITIES) {
    v128.store(out + SUM_VX * ownStride, sumVx);
    v128.store(out + SUM_VY * ownStride, sumVy);
  }
  if (features & Feature.PUSH) {
    v128.store(out + PUSH_X * ownStride, pushX);
    v128.store(out + PUSH_Y * ownStride, pushY);
  }
  if (features & Feature.NEAREST) {
    const found = i32x4.gt_s(nearest, zero);
    const offsets = i32x4.mul(nearest, i32x4.splat(offsetof<Target>()));
    const base = scan.scratch - offsetof<Target>();
    let dx = f32x4.sub(gather(base + offsetof<Target>("x"), offsets), x);
    let dy = f32x4.sub(gather(base + offsetof<Target>("y"), offsets), y);
    const rows = gather(base + offsetof<Target>("row"), offsets);
    if (features & Feature.WRAP) {
      dx = shortest(dx, width, perWidth);
      dy = shortest(dy, height, perHeight);
    }
    v128.store(out + NEAREST * ownStride, v128.or(rows, v128.not(found)));
    v128.store(out + NEAREST_X * ownStride, v128.and(found, dx));
    v128.store(out + NEAREST_Y * ownStride, v128.and(found, dy));
  }
}
