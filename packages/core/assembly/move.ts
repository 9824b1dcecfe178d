// Moves boids by their summed forces. Tests compare it with `moveScalar` in src/kernel/scalar-step.ts.

import { before, dot, listLanes, ones, plusSquare } from "./lanes";
import {
  AX,
  AY,
  AZ,
  FROM_X,
  FROM_Y,
  FROM_Z,
  Move,
  TOP_SPEED,
  VX,
  VY,
  VZ,
  X,
  Y,
  Z,
} from "./layout.generated";

/** How far a position has entered the edge's margin along one axis. The sign points back into the world. */
function intoMargin(position: v128, size: v128, margin: v128): v128 {
  const zero = f32x4.splat(0);
  const near = f32x4.pmax(zero, f32x4.sub(margin, position));
  return f32x4.sub(near, f32x4.pmax(zero, f32x4.sub(position, f32x4.sub(size, margin))));
}

const INFINITE = memory.data<f32>([Infinity]);

function squaredLength(x: v128, y: v128, z: v128, is3d: bool): v128 {
  return is3d ? plusSquare(dot(x, y, x, y), z) : dot(x, y, x, y);
}

function length(x: v128, y: v128, z: v128, is3d: bool, request: Move): v128 {
  const plain = f32x4.sqrt(squaredLength(x, y, z, is3d));
  const overflowed = f32x4.eq(plain, v128.load32_splat(INFINITE));
  return v128.any_true(overflowed)
    ? v128.bitselect(shrunkLength(x, y, z, request), plain, overflowed)
    : plain;
}

/** The length of a vector whose square would overflow 32 bits: it is scaled down, measured, and scaled up again. */
function shrunkLength(x: v128, y: v128, z: v128, request: Move): v128 {
  const by = f32x4.splat(request.shrink);
  return f32x4.div(
    f32x4.sqrt(squaredLength(f32x4.mul(x, by), f32x4.mul(y, by), f32x4.mul(z, by), true)),
    by,
  );
}

/** One component of the velocity at an address, after a force and the edges' push. */
function kicked(at: usize, force: v128, push: v128, kick: v128): v128 {
  return f32x4.add(v128.load(at), f32x4.mul(f32x4.add(force, push), kick));
}

/** The offset from a position to the middle of one axis. */
function toMiddle(position: v128, size: v128): v128 {
  return f32x4.sub(f32x4.mul(size, f32x4.splat(0.5)), position);
}

/** Caps and clears the summed forces, adds the edges' push, and takes a semi-implicit Euler step. */
export function move(request: Move): bool {
  // Inlining gives a 2D box its own copy of the loop, from which the compiler drops the code for 3D and round arenas.
  if (request.depth === 0 && request.radius === 0)
    return inline.always(moveIn(request, false, false));
  return moveIn(request, request.depth > 0, request.radius > 0);
}

function moveIn(request: Move, is3d: bool, round: bool): bool {
  const boids = request.boids.columns;
  const stride = request.boids.stride;
  const count = request.boids.count;
  const strays = request.strays.columns;
  const zero = f32x4.splat(0);
  const one = ones();
  const width = f32x4.splat(request.width);
  const height = f32x4.splat(request.height);
  const margin = f32x4.splat(request.margin);
  const pushRate = f32x4.splat(request.pushRate);
  const kick = f32x4.splat(request.kick);
  const dt = f32x4.splat(request.dt);
  let listed = 0;
  for (let first = 0; first < count; first += 4) {
    const own = boids + ((<usize>first) << 2);
    const depth = f32x4.splat(request.depth);
    let x = v128.load(own + X * stride);
    let y = v128.load(own + Y * stride);
    let z = v128.load(own + Z * stride);
    v128.store(own + FROM_X * stride, x);
    v128.store(own + FROM_Y * stride, y);

    let inX = intoMargin(x, width, margin);
    let inY = intoMargin(y, height, margin);
    let inZ = is3d ? intoMargin(z, depth, margin) : zero;
    if (round) {
      inX = toMiddle(x, width);
      inY = toMiddle(y, height);
      inZ = toMiddle(z, depth);
      const out = length(inX, inY, inZ, is3d, request);
      const past = f32x4.sub(out, f32x4.splat(max<f32>(0, request.radius - request.margin)));
      const share = v128.and(f32x4.gt(past, zero), f32x4.div(past, out));
      inX = f32x4.mul(inX, share);
      inY = f32x4.mul(inY, share);
      inZ = f32x4.mul(inZ, share);
    }

    const fx = v128.load(own + AX * stride);
    const fy = v128.load(own + AY * stride);
    const fz = v128.load(own + AZ * stride);
    const capped = f32x4.pmin(
      one,
      f32x4.div(f32x4.splat(request.maxForce), length(fx, fy, fz, is3d, request)),
    );
    let vx = kicked(own + VX * stride, f32x4.mul(fx, capped), f32x4.mul(pushRate, inX), kick);
    let vy = kicked(own + VY * stride, f32x4.mul(fy, capped), f32x4.mul(pushRate, inY), kick);
    let vz = is3d
      ? kicked(own + VZ * stride, f32x4.mul(fz, capped), f32x4.mul(pushRate, inZ), kick)
      : zero;

    const speed = length(vx, vy, vz, is3d, request);
    const limited = f32x4.pmin(
      f32x4.pmax(speed, f32x4.splat(request.minSpeed)),
      v128.load(own + TOP_SPEED * stride),
    );
    const moving = f32x4.gt(speed, zero);
    const scale = v128.and(moving, f32x4.div(limited, speed));
    vx = f32x4.mul(vx, scale);
    vy = f32x4.mul(vy, scale);
    x = f32x4.add(x, f32x4.mul(vx, dt));
    y = f32x4.add(y, f32x4.mul(vy, dt));
    v128.store(own + X * stride, x);
    v128.store(own + Y * stride, y);
    v128.store(own + VX * stride, vx);
    v128.store(own + VY * stride, vy);
    v128.store(own + AX * stride, zero);
    v128.store(own + AY * stride, zero);
    let outside = v128.or(
      f32x4.lt(f32x4.pmin(x, y), zero),
      v128.or(f32x4.ge(x, width), f32x4.ge(y, height)),
    );
    if (is3d) {
      v128.store(own + FROM_Z * stride, z);
      vz = f32x4.mul(vz, scale);
      z = f32x4.add(z, f32x4.mul(vz, dt));
      v128.store(own + Z * stride, z);
      v128.store(own + VZ * stride, vz);
      v128.store(own + AZ * stride, zero);
      outside = v128.or(outside, v128.or(f32x4.lt(z, zero), f32x4.ge(z, depth)));
    }
    if (round) {
      const out = length(
        toMiddle(x, width),
        toMiddle(y, height),
        toMiddle(z, depth),
        is3d,
        request,
      );
      outside = v128.or(outside, f32x4.ge(out, f32x4.splat(request.radius)));
    }

    const astray = v128.or(outside, v128.andnot(f32x4.gt(limited, zero), moving));
    if (v128.any_true(astray))
      listed = listLanes(v128.and(before(first, count), astray), first, strays, listed);
  }
  request.strays.count = listed;
  return listed > 0;
}
