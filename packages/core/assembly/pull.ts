// Adds a force whose weight is a sum of powers of a distance. src/kernel/scalar-step.ts is its twin.

import { CROWDED, MEAN, MIN_DISTANCE, RELATIVE, MAX_WEIGHT } from "../src/kernel/features";
import { Pull, AX, AY, VX, VY, COUNT, SUM_X, GAP } from "./layout";
import { before, dot } from "./lanes";

const LIMITS = memory.data<f32>([<f32>MIN_DISTANCE, <f32>MAX_WEIGHT]);

/** Pulls rows `from` up to `to`. Returns whether any of them is on the very point of a target. */
export function pull(pull: Pull, from: i32, to: i32): bool {
  const features = pull.features, stride = pull.stride;
  const zero = f32x4.splat(0), one = f32x4.splat(1);
  const flock = pull.flock, answers = pull.answers, along = pull.along, measured = pull.distance;
  const squared = f32x4.splat(pull.squared), linear = f32x4.splat(pull.linear), constant = f32x4.splat(pull.constant);
  const inverse = f32x4.splat(pull.inverse), inverseSquared = f32x4.splat(pull.inverseSquared);
  const falls = pull.inverse != 0 || pull.inverseSquared != 0;
  // A constant inside the loop would be rebuilt on every pass.
  const least = v128.load32_splat(LIMITS), most = v128.load32_splat(LIMITS, 4), mostAway = f32x4.neg(most);
  let coincident = zero;
  for (let first = from; first < to; first += 4) {
    const row = <usize>first << 2;
    const own = flock + row;
    const used = before(first, to);
    const gap = v128.load(answers + GAP * stride + row);
    coincident = v128.or(coincident, v128.and(used, f32x4.eq(gap, zero)));
    const count = f32x4.convert_i32x4_s(v128.load(answers + COUNT * stride + row));
    // Mostly no rival is in range, and a mean of nothing adds nothing.
    if (features & MEAN && along == answers + SUM_X * stride && !v128.any_true(count)) continue;
    const share = features & MEAN ? f32x4.div(one, f32x4.pmax(count, one)) : one;
    let x = f32x4.mul(v128.load(along + row), share);
    let y = f32x4.mul(v128.load(along + stride + row), share);
    if (features & RELATIVE) {
      const any = f32x4.gt(count, zero);
      x = v128.and(any, f32x4.sub(x, v128.load(own + VX * stride)));
      y = v128.and(any, f32x4.sub(y, v128.load(own + VY * stride)));
    }
    const length = f32x4.sqrt(dot(x, y, x, y));
    let distance = length;
    if (measured != along) {
      const dx = f32x4.mul(v128.load(measured + row), share);
      const dy = f32x4.mul(v128.load(measured + stride + row), share);
      distance = f32x4.sqrt(dot(dx, dy, dx, dy));
    }
    const d = f32x4.pmax(distance, least);
    let weight = f32x4.mul(f32x4.mul(squared, d), d);
    weight = f32x4.add(f32x4.add(weight, f32x4.mul(linear, distance)), constant);
    if (falls) {
      const near = f32x4.div(one, d);
      weight = f32x4.add(weight, f32x4.mul(f32x4.add(f32x4.mul(inverseSquared, near), inverse), near));
    }
    if (features & CROWDED) weight = f32x4.mul(weight, f32x4.mul(count, count));
    weight = f32x4.pmax(f32x4.pmin(weight, most), mostAway);
    // Masked last: unused rows may hold anything, and a zero vector has divided by zero.
    const points = v128.and(used, f32x4.gt(length, zero));
    const scale = f32x4.div(weight, length);
    const ax = own + AX * stride, ay = own + AY * stride;
    v128.store(ax, f32x4.add(v128.load(ax), v128.and(points, f32x4.mul(scale, x))));
    v128.store(ay, f32x4.add(v128.load(ay), v128.and(points, f32x4.mul(scale, y))));
  }
  return v128.any_true(coincident);
}
