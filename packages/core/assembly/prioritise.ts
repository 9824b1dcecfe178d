import { ACCEPTED_X, AX, Prioritise } from "./layout.generated";

/** The squares of the two lower lanes, in 64 bits. */
function squared(values: v128): v128 {
  values = f64x2.promote_low_f32x4(values);
  return f64x2.mul(values, values);
}

/**
 * Weighted priority allocation (Rustamani et al., Algorithm 9), performed after each force has been added. If a
 * boid's earlier forces already add up to more than the cap, the latest force is taken back.
 */
export function prioritise(request: Prioritise): void {
  const boids = request.boids,
    stride = boids.stride;
  const cap2 = f64x2.splat(request.first ? Infinity : request.cap * request.cap);
  const columns = <usize>(request.is3d ? 3 : 2) * stride;
  for (let own = boids.columns, end = own + ((<usize>boids.count) << 2); own < end; own += 16) {
    const accepted = own + ACCEPTED_X * stride;
    const summed = own + AX * stride;
    let lower = f64x2.splat(0);
    let upper = lower;
    for (let axis: usize = 0; axis < columns; axis += stride) {
      lower = f64x2.add(lower, squared(v128.load64_zero(accepted + axis)));
      upper = f64x2.add(upper, squared(v128.load64_zero(accepted + axis, 8)));
    }
    const full = v128.shuffle<i32>(f64x2.gt(lower, cap2), f64x2.gt(upper, cap2), 0, 2, 4, 6);
    for (let axis: usize = 0; axis < columns; axis += stride) {
      const kept = v128.bitselect(v128.load(accepted + axis), v128.load(summed + axis), full);
      v128.store(summed + axis, kept);
      v128.store(accepted + axis, kept);
    }
  }
}
