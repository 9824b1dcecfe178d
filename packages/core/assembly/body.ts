// Moves and tires bodies. src/kernel/scalar-step.ts is its twin.

import { before, dot, listLanes, ones } from "./lanes";
import {
  AX,
  AY,
  FROM_X,
  FROM_Y,
  HEALTH,
  Move,
  SIGHT,
  Tire,
  TOP_SPEED,
  VX,
  VY,
  X,
  Y,
} from "./layout.generated";

/** How deep a position is in the margin of one axis, signed inwards. */
function depth(position: v128, size: v128, margin: v128): v128 {
  const zero = f32x4.splat(0);
  const near = f32x4.pmax(zero, f32x4.sub(margin, position));
  return f32x4.sub(near, f32x4.pmax(zero, f32x4.sub(position, f32x4.sub(size, margin))));
}

const INFINITE = memory.data<f32>([Infinity]);

function length(x: v128, y: v128, body: Move): v128 {
  const plain = f32x4.sqrt(dot(x, y, x, y)),
    overflowed = f32x4.eq(plain, v128.load32_splat(INFINITE));
  if (!v128.any_true(overflowed)) return plain;
  const shrink = f32x4.splat(body.shrink);
  x = f32x4.mul(x, shrink);
  y = f32x4.mul(y, shrink);
  return v128.bitselect(f32x4.div(f32x4.sqrt(dot(x, y, x, y)), shrink), plain, overflowed);
}

/** Caps and clears the summed forces, adds the edges' push, and takes a semi-implicit Euler step. */
export function move(body: Move): bool {
  const bodies = body.bodies.columns,
    stride = body.bodies.stride,
    count = body.bodies.count,
    strays = body.strays.columns;
  const zero = f32x4.splat(0),
    one = ones();
  const width = f32x4.splat(body.width),
    height = f32x4.splat(body.height);
  const margin = f32x4.splat(body.margin),
    pushRate = f32x4.splat(body.pushRate);
  const kick = f32x4.splat(body.kick),
    dt = f32x4.splat(body.dt);
  let listed = 0;
  for (let first = 0; first < count; first += 4) {
    const own = bodies + ((<usize>first) << 2);
    let x = v128.load(own + X * stride),
      y = v128.load(own + Y * stride);
    v128.store(own + FROM_X * stride, x);
    v128.store(own + FROM_Y * stride, y);
    let fx = v128.load(own + AX * stride),
      fy = v128.load(own + AY * stride);
    const capped = f32x4.pmin(one, f32x4.div(f32x4.splat(body.maxForce), length(fx, fy, body)));
    fx = f32x4.add(f32x4.mul(fx, capped), f32x4.mul(pushRate, depth(x, width, margin)));
    fy = f32x4.add(f32x4.mul(fy, capped), f32x4.mul(pushRate, depth(y, height, margin)));

    let vx = f32x4.add(v128.load(own + VX * stride), f32x4.mul(fx, kick));
    let vy = f32x4.add(v128.load(own + VY * stride), f32x4.mul(fy, kick));
    const speed = length(vx, vy, body);
    const held = f32x4.pmin(
      f32x4.pmax(speed, f32x4.splat(body.minSpeed)),
      v128.load(own + TOP_SPEED * stride),
    );
    const moving = f32x4.gt(speed, zero);
    const scale = v128.and(moving, f32x4.div(held, speed));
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
    const below = f32x4.lt(f32x4.pmin(x, y), zero);
    const beyond = v128.or(f32x4.ge(x, width), f32x4.ge(y, height));
    const stalled = v128.andnot(f32x4.gt(held, zero), moving);
    const astray = v128.or(v128.or(below, beyond), stalled);
    if (v128.any_true(astray))
      listed = listLanes(v128.and(before(first, count), astray), first, strays, listed);
  }
  body.strays.count = listed;
  return listed > 0;
}

export function tire(body: Tire): bool {
  const bodies = body.bodies.columns,
    stride = body.bodies.stride,
    count = body.bodies.count;
  const gaps = body.gaps;
  let collisions = 0;
  let starved = f32x4.splat(0);
  for (let first = 0; first < count; first += 4) {
    const row = (<usize>first) << 2;
    const used = before(first, count);
    // With nobody in sight the gap is the sight itself, which is no collision however short.
    const reach = f32x4.pmin(
      f32x4.splat(body.collisionDistance),
      v128.load(bodies + SIGHT * stride + row),
    );
    const colliding = v128.and(used, f32x4.lt(v128.load(gaps + row), reach));
    const at = bodies + HEALTH * stride + row;
    let health = f32x4.sub(v128.load(at), f32x4.splat(body.drain));
    health = f32x4.sub(health, v128.and(colliding, f32x4.splat(body.collisionDrain)));
    v128.store(at, f32x4.pmin(health, f32x4.splat(body.maxHealth)));
    collisions += popcnt(i32x4.bitmask(colliding));
    starved = v128.or(starved, v128.and(used, f32x4.le(health, f32x4.splat(0))));
  }
  body.collisions += <f64>collisions;
  return v128.any_true(starved);
}
