// Drains the health of boids. Tests compare it with `drainHealthScalar` in src/kernel/scalar-step.ts.

import { before } from "./lanes";
import { DrainHealth, HEALTH, SIGHT } from "./layout.generated";

export function drainHealth(request: DrainHealth): bool {
  const boids = request.boids.columns,
    stride = request.boids.stride,
    count = request.boids.count;
  const gaps = request.gaps;
  let collisions = 0;
  let starved = f32x4.splat(0);
  for (let first = 0; first < count; first += 4) {
    const row = (<usize>first) << 2;
    const used = before(first, count);
    // A boid with nobody in sight has its sight for a gap, which must not count as a collision however short it is.
    const reach = f32x4.pmin(
      f32x4.splat(request.collisionDistance),
      v128.load(boids + SIGHT * stride + row),
    );
    const colliding = v128.and(used, f32x4.lt(v128.load(gaps + row), reach));
    const at = boids + HEALTH * stride + row;
    let health = f32x4.sub(v128.load(at), f32x4.splat(request.drain));
    health = f32x4.sub(health, v128.and(colliding, f32x4.splat(request.collisionDrain)));
    v128.store(at, f32x4.pmin(health, f32x4.splat(request.maxHealth)));
    collisions += popcnt(i32x4.bitmask(colliding));
    starved = v128.or(starved, v128.and(used, f32x4.le(health, f32x4.splat(0))));
  }
  request.collisions += <f64>collisions;
  return v128.any_true(starved);
}
