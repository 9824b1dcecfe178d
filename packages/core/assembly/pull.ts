// Adds up forces. src/kernel/scalar-step.ts is the specification.

import { CONSTANT, CROWDED, ELSEWHERE, FALLING, LINEAR, MAX_WEIGHT, MEAN, MIN_DISTANCE, PARTS, RELATIVE, SQUARED } from "../src/kernel/features";
import { before, dot, ones } from "./lanes";
import { Allot, AX, AY, GAP, HEARD_X, HEARD_Y, Pull, SEEN, VX, VY } from "./layout.generated";

const LIMITS = memory.data<f32>([<f32>MIN_DISTANCE, <f32>MAX_WEIGHT, -<f32>MAX_WEIGHT]);

export type Pulling = (pull: Pull) => bool;

/**
 * Adds a force whose weight is a sum of powers of a distance. variants.generated.ts compiles it for each
 * usual set of features. Leaving out a term that is zero changes no bit.
 */
@inline
export function pullWith(features: i32, pull: Pull): bool {
  const stride = pull.bodies.stride, to = pull.to, bodies = pull.bodies.columns, answers = pull.answers.columns;
  const zero = f32x4.splat(0), one = ones(), along = pull.along, measured = pull.distance;
  const squared = f32x4.splat(pull.squared), linear = f32x4.splat(pull.linear), constant = f32x4.splat(pull.constant);
  const inverse = f32x4.splat(pull.inverse), inverseSquared = f32x4.splat(pull.inverseSquared);
  const least = v128.load32_splat(LIMITS), most = v128.load32_splat(LIMITS, 4), mostAway = v128.load32_splat(LIMITS, 8);
  const alongY = along + stride, measuredY = measured + stride, counts = answers + SEEN * stride, gaps = answers + GAP * stride;
  const ax = bodies + AX * stride, ay = bodies + AY * stride;
  let coincident = zero;
  for (let first = pull.from; first < to; first += 4) {
    const row = <usize>first << 2;
    if (features & PARTS) coincident = v128.or(coincident, v128.and(before(first, to), f32x4.eq(v128.load(gaps + row), zero)));
    let x = v128.load(along + row), y = v128.load(alongY + row);
    // Mostly no rival, predator or obstacle is in range, and a zero vector adds nothing.
    if (!(features & RELATIVE) && !v128.any_true(v128.or(x, y))) continue;
    const count = features & (MEAN | CROWDED | RELATIVE) ? f32x4.convert_i32x4_s(v128.load(counts + row)) : zero;
    const share = features & MEAN ? f32x4.div(one, f32x4.pmax(count, one)) : one;
    if (features & MEAN) {
      x = f32x4.mul(x, share);
      y = f32x4.mul(y, share);
    }
    if (features & RELATIVE) {
      const any = f32x4.gt(count, zero);
      x = v128.and(any, f32x4.sub(x, v128.load(bodies + VX * stride + row)));
      y = v128.and(any, f32x4.sub(y, v128.load(bodies + VY * stride + row)));
    }
    const length = f32x4.sqrt(dot(x, y, x, y));
    let distance = length;
    if (features & ELSEWHERE) {
      const dx = f32x4.mul(v128.load(measured + row), share), dy = f32x4.mul(v128.load(measuredY + row), share);
      distance = f32x4.sqrt(dot(dx, dy, dx, dy));
    }
    const d = f32x4.pmax(distance, least);
    let weight = features & SQUARED ? f32x4.mul(f32x4.mul(squared, d), d) : zero;
    if (features & LINEAR) weight = f32x4.add(weight, f32x4.mul(linear, distance));
    if (features & CONSTANT) weight = f32x4.add(weight, constant);
    if (features & FALLING) {
      const near = f32x4.div(one, d);
      weight = f32x4.add(weight, f32x4.mul(f32x4.add(f32x4.mul(inverseSquared, near), inverse), near));
    }
    if (features & CROWDED) weight = f32x4.mul(weight, f32x4.mul(count, count));
    weight = f32x4.pmax(f32x4.pmin(weight, most), mostAway);
    // A zero vector has divided by zero, and the rows past `to` are another strain's.
    const scale = v128.and(v128.and(before(first, to), f32x4.gt(length, zero)), f32x4.div(weight, length));
    v128.store(ax + row, f32x4.add(v128.load(ax + row), f32x4.mul(scale, x)));
    v128.store(ay + row, f32x4.add(v128.load(ay + row), f32x4.mul(scale, y)));
  }
  return v128.any_true(coincident);
}

/** Whether two of the four lanes are longer than a cap, worked out in 64 bits. */
@inline
function past(x: v128, y: v128, cap2: v128): v128 {
  x = f64x2.promote_low_f32x4(x);
  y = f64x2.promote_low_f32x4(y);
  return f64x2.gt(f64x2.add(f64x2.mul(x, x), f64x2.mul(y, y)), cap2);
}

/** Weighted priority allocation (Rustamani et al., Algorithm 9), for the force that was added last. */
export function allot(request: Allot): void {
  const bodies = request.bodies, stride = bodies.stride;
  const cap2 = f64x2.splat(request.first ? Infinity : request.cap * request.cap);
  for (let own = bodies.columns, end = own + (<usize>bodies.count << 2); own < end; own += 16) {
    let x = v128.load(own + HEARD_X * stride), y = v128.load(own + HEARD_Y * stride);
    const upper = past(v128.shuffle<i64>(x, x, 1, 1), v128.shuffle<i64>(y, y, 1, 1), cap2);
    const full = v128.shuffle<i32>(past(x, y, cap2), upper, 0, 2, 4, 6);
    x = v128.bitselect(x, v128.load(own + AX * stride), full);
    y = v128.bitselect(y, v128.load(own + AY * stride), full);
    v128.store(own + AX * stride, x);
    v128.store(own + AY * stride, y);
    v128.store(own + HEARD_X * stride, x);
    v128.store(own + HEARD_Y * stride, y);
  }
}
