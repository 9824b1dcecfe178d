// How a force's own loop adds to the force on a boid.

import { MAX_WEIGHT } from "../kernel/constants.ts";
import { cosTurns, length, sinTurns } from "../math/portable-math.ts";
import { type Flock, fallbackAngle } from "../state/flock.ts";

function limited(value: number): number {
  return Math.abs(value) > MAX_WEIGHT ? Math.sign(value) * MAX_WEIGHT : value;
}

/** Adds a vector times a weight. */
export function push(
  flock: Flock,
  row: number,
  x: number,
  y: number,
  z: number,
  weight: number,
): void {
  flock.ax[row] += limited(weight * x);
  flock.ay[row] += limited(weight * y);
  if (z !== 0) flock.az[row] += limited(weight * z);
}

/** Reynolds's steering: the desired velocity less the present one, capped and then weighted. */
export function steerTo(
  flock: Flock,
  row: number,
  desiredX: number,
  desiredY: number,
  desiredZ: number,
  weight: number,
): void {
  const x = desiredX - flock.vx[row];
  const y = desiredY - flock.vy[row];
  const z = desiredZ - flock.vz[row];
  const cap = flock.config.maxForce;
  const size = length(x, y, z);
  push(flock, row, x, y, z, cap !== null && size > cap ? (weight * cap) / size : weight);
}

/** Pushes a boid in its fallback direction, which separates boids at exactly the same position. */
export function pushFallback(flock: Flock, row: number, weight: number): void {
  push(
    flock,
    row,
    cosTurns(fallbackAngle(flock, row)),
    sinTurns(fallbackAngle(flock, row)),
    0,
    weight,
  );
}
