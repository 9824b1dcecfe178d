// Steers boids towards a point, two at a time in 64 bits. src/kernel/scalar-step.ts is the specification.

import { MAX_WEIGHT } from "../src/kernel/constants";
import { before } from "./lanes";
import { AX, AY, AZ, SteerToGoal, TOP_SPEED, VX, VY, VZ, X, Y, Z } from "./layout.generated";

const CONSTANTS = memory.data<f64>([1, 0.5, MAX_WEIGHT, -MAX_WEIGHT]);

function wide(at: usize): v128 {
  return f64x2.promote_low_f32x4(v128.load64_zero(at));
}

function length(x: v128, y: v128, z: v128): v128 {
  return f64x2.sqrt(f64x2.add(f64x2.add(f64x2.mul(x, x), f64x2.mul(y, y)), f64x2.mul(z, z)));
}

/** The minimum-image offset on a torus, rounding halves up as `Math.round` does. A size of 0 means no torus. */
function shortest(offset: v128, size: f64): v128 {
  if (size == 0) return offset;
  const laps = f64x2.div(offset, f64x2.splat(size)),
    above = f64x2.ceil(laps);
  const nearerBelow = f64x2.gt(f64x2.sub(above, v128.load64_splat(CONSTANTS, 8)), laps);
  return f64x2.sub(
    offset,
    f64x2.mul(
      f64x2.splat(size),
      f64x2.sub(above, v128.and(nearerBelow, v128.load64_splat(CONSTANTS))),
    ),
  );
}

function add(at: usize, acts: v128, force: v128): void {
  const limited = f64x2.pmax(
    f64x2.pmin(force, v128.load64_splat(CONSTANTS, 16)),
    v128.load64_splat(CONSTANTS, 24),
  );
  v128.store64_lane(at, f32x4.demote_f64x2_zero(f64x2.add(wide(at), v128.and(acts, limited))), 0);
}

export function steerToGoal(request: SteerToGoal): void {
  const boids = request.boids.columns,
    stride = request.boids.stride,
    to = request.to,
    chosen = request.chosen;
  const goalX = f64x2.splat(request.x),
    goalY = f64x2.splat(request.y),
    width = request.width,
    height = request.height;
  const cap = f64x2.splat(request.cap),
    gain = f64x2.splat(request.gain),
    slows = request.slowsFrom > 0;
  const is3d = request.is3d !== 0;
  for (let first = request.from; first < to; first += 2) {
    const row = (<usize>first) << 2,
      own = boids + row;
    let acts = i64x2.extend_low_i32x4_s(
      v128.and(before(first, to), i32x4.ne(v128.load64_zero(chosen + row), i32x4.splat(0))),
    );
    let x = shortest(f64x2.sub(goalX, wide(own + X * stride)), width);
    let y = shortest(f64x2.sub(goalY, wide(own + Y * stride)), height);
    let z = f64x2.splat(0);
    if (is3d)
      z = shortest(f64x2.sub(f64x2.splat(request.z), wide(own + Z * stride)), request.depth);
    if (slows) {
      const d = length(x, y, z);
      acts = v128.andnot(acts, f64x2.lt(d, f64x2.splat(request.restsWithin)));
      if (!v128.any_true(acts)) continue;
      const share = f64x2.pmin(
        v128.load64_splat(CONSTANTS),
        f64x2.div(d, f64x2.splat(request.slowsFrom)),
      );
      const speed = f64x2.mul(wide(own + TOP_SPEED * stride), share);
      x = f64x2.div(f64x2.mul(speed, x), d);
      y = f64x2.div(f64x2.mul(speed, y), d);
      if (is3d) z = f64x2.div(f64x2.mul(speed, z), d);
    } else {
      x = f64x2.mul(f64x2.splat(request.eagerness), x);
      y = f64x2.mul(f64x2.splat(request.eagerness), y);
      z = f64x2.mul(f64x2.splat(request.eagerness), z);
    }
    x = f64x2.sub(x, wide(own + VX * stride));
    y = f64x2.sub(y, wide(own + VY * stride));
    if (is3d) z = f64x2.sub(z, wide(own + VZ * stride));
    const size = length(x, y, z),
      weight = v128.bitselect(f64x2.div(f64x2.mul(gain, cap), size), gain, f64x2.gt(size, cap));
    add(own + AX * stride, acts, f64x2.mul(weight, x));
    add(own + AY * stride, acts, f64x2.mul(weight, y));
    if (is3d) add(own + AZ * stride, acts, f64x2.mul(weight, z));
  }
}
