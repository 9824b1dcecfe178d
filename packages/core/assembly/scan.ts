// The inner loop of sensing. Four observers sit in the lanes and one target is broadcast, so each
// lane adds its targets in the order a scalar loop would. src/kernel/scalar-sense.ts is the specification.

import * as Feature from "../src/kernel/features";
import { Scan, X, Y, VX, VY, SIGHT, CONE } from "./layout";
import { COUNT, SUM_X, SUM_Y, SUM_VX, SUM_VY, GAP, NEAREST, NEAREST_X, NEAREST_Y } from "./layout";
import { PUSH_X, PUSH_Y, Target } from "./layout";
import { dot, gather, shortest } from "./lanes";
import { RUNS, runsEnd, TARGET } from "./runs";

/** The observers' own ranks. In memory, they cost the inner loop no register. */
const OWN_RANKS = memory.data(16, 16);

/** Cohesion, alignment and a plain push: the flocking of most agent-based models. */
const CLASSIC = Feature.OFFSETS | Feature.VELOCITIES | Feature.PUSH | Feature.SELF;

/**
 * Senses the listed runs for the four observers at `own`, and answers at `out`. Both tables have
 * the one stride. `rank` is that of the first observer's own copy among the targets.
 */
export function scanFour(scan: Scan, features: i32, own: usize, out: usize, stride: usize, rank: i32): void {
  v128.store(OWN_RANKS, i32x4.add(i32x4.splat(rank), i32x4(0, 1, 2, 3)));
  // The common cases get a loop of their own, with the other features compiled out.
  switch (features) {
    case Feature.FLOCKMATES:
      return lanes(scan, Feature.FLOCKMATES, own, out, stride);
    case Feature.OFFSETS:
      return lanes(scan, Feature.OFFSETS, own, out, stride);
    case Feature.NEAREST:
      return lanes(scan, Feature.NEAREST, own, out, stride);
    case CLASSIC:
      return lanes(scan, CLASSIC, own, out, stride);
    case CLASSIC | Feature.WRAP:
      return lanes(scan, CLASSIC | Feature.WRAP, own, out, stride);
    default:
      return lanes(scan, features, own, out, stride);
  }
}

@inline
function lanes(scan: Scan, features: i32, own: usize, out: usize, stride: usize): void {
  const x = v128.load(own + X * stride);
  const y = v128.load(own + Y * stride);
  const vx = v128.load(own + VX * stride);
  const vy = v128.load(own + VY * stride);
  const speed2 = dot(vx, vy, vx, vy);
  const cone = f32x4.mul(v128.load(own + CONE * stride), speed2);
  const range = scan.range < 0 ? v128.load(own + SIGHT * stride) : f32x4.splat(scan.range);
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

  for (let run = RUNS; run < runsEnd; run += 8) {
    for (let at = load<usize>(run), end = load<usize>(run, 4); at < end; at += TARGET) {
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
  }

  v128.store(out + GAP * stride, f32x4.sqrt(gap2));
  if (features & Feature.OFFSETS) {
    v128.store(out + COUNT * stride, count);
    v128.store(out + SUM_X * stride, sumX);
    v128.store(out + SUM_Y * stride, sumY);
  }
  if (features & Feature.VELOCITIES) {
    v128.store(out + SUM_VX * stride, sumVx);
    v128.store(out + SUM_VY * stride, sumVy);
  }
  if (features & Feature.PUSH) {
    v128.store(out + PUSH_X * stride, pushX);
    v128.store(out + PUSH_Y * stride, pushY);
  }
  if (features & Feature.NEAREST) {
    const found = i32x4.gt_s(nearest, zero);
    const offsets = i32x4.mul(nearest, i32x4.splat(TARGET));
    const base = scan.scratch - TARGET;
    let dx = f32x4.sub(gather(base + offsetof<Target>("x"), offsets), x);
    let dy = f32x4.sub(gather(base + offsetof<Target>("y"), offsets), y);
    const rows = gather(base + offsetof<Target>("row"), offsets);
    if (features & Feature.WRAP) {
      dx = shortest(dx, width, perWidth);
      dy = shortest(dy, height, perHeight);
    }
    v128.store(out + NEAREST * stride, v128.or(rows, v128.not(found)));
    v128.store(out + NEAREST_X * stride, v128.and(found, dx));
    v128.store(out + NEAREST_Y * stride, v128.and(found, dy));
  }
}
