// Adds a force whose weight is a sum of powers of a distance. src/kernel/scalar-step.ts is its twin.

import { CROWDED, MEAN, MIN_DISTANCE, RELATIVE, MAX_WEIGHT } from "../src/kernel/features";
import { Pull, AX, AY, VX, VY, COUNT, SUM_X, GAP } from "./layout";
import { before, dot } from "./lanes";

/** Pulls rows `from` up to `to`. Returns whether any of them is on the very point of a target. */
export function pull(pull: Pull, from: i32, to: i32): bool {
  const features = pull.features, stride = pull.stride;
  const zero = f32x4.splat(0), one = f32x4.splat(1);
  let coincident = zero;
  for (let first = from; first < to; first += 4) {
    const row = <usize>first << 2;
    const own = pull.flock + row;
    const used = before(first, to);
    const gap = v128.load(pull.answers + GAP * stride + row);
    coincident = v128.or(coincident, v128.and(used, f32x4.eq(gap, zero)));
    const count = f32x4.convert_i32x4_s(v128.load(pull.answers + COUNT * stride + row));
    // Mostly no rival is in range, and a mean of nothing adds nothing.
    if (features & MEAN && pull.along == pull.answers + SUM_X * stride && !v128.any_true(count)) continue;
    const share = features & MEAN ? f32x4.div(one, f32x4.pmax(count, one)) : one;
    let x = f32x4.mul(v128.load(pull.along + row), share);
    let y = f32x4.mul(v128.load(pull.along + stride + row), share);
    if (features & RELATIVE) {
      const any = f32x4.gt(count, zero);
      x = v128.and(any, f32x4.sub(x, v128.load(own + VX * stride)));
      y = v128.and(any, f32x4.sub(y, v128.load(own + VY * stride)));
    }
    const length = f32x4.sqrt(dot(x, y, x, y));
    let distance = length;
    if (pull.distance != pull.along) {
      const dx = f32x4.mul(v128.load(pull.distance + row), share);
      const dy = f32x4.mul(v128.load(pull.distance + stride + row), share);
      distance = f32x4.sqrt(dot(dx, dy, dx, dy));
    }
    const d = f32x4.pmax(distance, f32x4.splat(<f32>MIN_DISTANCE));
    const near = f32x4.div(one, d);
    let weight = f32x4.mul(f32x4.mul(f32x4.splat(pull.squared), d), d);
    weight = f32x4.add(weight, f32x4.mul(f32x4.splat(pull.linear), distance));
    weight = f32x4.add(weight, f32x4.splat(pull.constant));
    const falling = f32x4.add(f32x4.mul(f32x4.splat(pull.inverseSquared), near), f32x4.splat(pull.inverse));
    weight = f32x4.add(weight, f32x4.mul(falling, near));
    if (features & CROWDED) weight = f32x4.mul(weight, f32x4.mul(count, count));
    weight = f32x4.pmax(f32x4.pmin(weight, f32x4.splat(<f32>MAX_WEIGHT)), f32x4.splat(<f32>-MAX_WEIGHT));
    // Masked last: unused rows may hold anything, and a zero vector has divided by zero.
    const points = v128.and(used, f32x4.gt(length, zero));
    const scale = f32x4.div(weight, length);
    const ax = own + AX * stride, ay = own + AY * stride;
    v128.store(ax, f32x4.add(v128.load(ax), v128.and(points, f32x4.mul(scale, x))));
    v128.store(ay, f32x4.add(v128.load(ay), v128.and(points, f32x4.mul(scale, y))));
  }
  return v128.any_true(coincident);
}
