import { Allot, AX, AY, HEARD_X, HEARD_Y } from "./layout.generated";

/** Whether two of the four lanes are longer than a cap, worked out in 64 bits. */
function past(x: v128, y: v128, cap2: v128): v128 {
  x = f64x2.promote_low_f32x4(x);
  y = f64x2.promote_low_f32x4(y);
  return f64x2.gt(f64x2.add(f64x2.mul(x, x), f64x2.mul(y, y)), cap2);
}

/** Weighted priority allocation (Rustamani et al., Algorithm 9), for the force that was added last. */
export function allot(request: Allot): void {
  const bodies = request.bodies,
    stride = bodies.stride;
  const cap2 = f64x2.splat(request.first ? Infinity : request.cap * request.cap);
  for (let own = bodies.columns, end = own + ((<usize>bodies.count) << 2); own < end; own += 16) {
    let x = v128.load(own + HEARD_X * stride),
      y = v128.load(own + HEARD_Y * stride);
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
