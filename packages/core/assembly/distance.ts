// Squared distances in the world of a scan, four at a time.

import { dot, plusSquare } from "./lanes";
import { Scan } from "./layout.generated";

/** The minimum-image offset: the shortest way along an axis that wraps. `perSize` is 1 / size. */
function shortest(offset: v128, size: v128, perSize: v128): v128 {
  return f32x4.sub(offset, f32x4.mul(size, f32x4.nearest(f32x4.mul(offset, perSize))));
}

/** The squared length of the minimum-image offset in x and y. */
export function squaredDistanceXY(scan: Scan, wraps: bool, dx: v128, dy: v128): v128 {
  if (wraps) {
    dx = shortest(dx, f32x4.splat(scan.width), f32x4.splat(1 / scan.width));
    dy = shortest(dy, f32x4.splat(scan.height), f32x4.splat(1 / scan.height));
  }
  return dot(dx, dy, dx, dy);
}

/** Adds the z axis to a squared distance in x and y. */
export function plusZ(scan: Scan, wraps: bool, flat: v128, dz: v128): v128 {
  return plusSquare(
    flat,
    wraps ? shortest(dz, f32x4.splat(scan.depth), f32x4.splat(1 / scan.depth)) : dz,
  );
}
