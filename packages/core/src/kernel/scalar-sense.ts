// The kernel's specification: one observer and one target at a time, rounded to 32 bits after every
// operation as the SIMD lanes are. Tests hold the kernel to it bit for bit.

import * as Feature from "./features.ts";
import type { Scan } from "./scan.ts";

const f = Math.fround;

function offset(from: number, to: number, size: number, features: number): number {
  const direct = f(to - from);
  if (!(features & Feature.WRAP)) return direct;
  const laps = f(direct * f(1 / f(size)));
  if (laps > 0.5) return f(direct - f(size));
  return laps < -0.5 ? f(direct + f(size)) : direct;
}

export function dot(ax: number, ay: number, bx: number, by: number): number {
  return f(f(ax * bx) + f(ay * by));
}

function pushDivisor(d2: number, features: number): number {
  const floored = Math.max(d2, f(Feature.MIN_DISTANCE_SQUARED));
  if (features & Feature.PUSH_UNIT) return f(Math.sqrt(floored));
  return features & Feature.PUSH_INVERSE ? floored : 1;
}

/** Answers a scan as the kernel does. Sums round because they are kept in 32-bit columns. */
export function senseScalar(scan: Scan): void {
  const { observers, targets, question } = scan;
  const { features } = question;
  const { seen: count, sumX, sumY, sumVx, sumVy, nearestX, nearestY, pushX, pushY } = scan;
  for (const column of [count, sumX, sumY, sumVx, sumVy, nearestX, nearestY, pushX, pushY]) {
    column.fill(0);
  }
  const pushRange2 = f(f(question.pushRange) * f(question.pushRange));

  for (let i = 0; i < observers.count; i++) {
    const [vx, vy] = [observers.vx[i], observers.vy[i]];
    const range = question.range < 0 ? observers.sight[i] : f(question.range);
    const range2 = f(range * range);
    const cone = f(observers.cone[i] * dot(vx, vy, vx, vy));
    let gap2 = range2;
    let nearest2 = range2;
    scan.nearest[i] = -1;

    for (let j = 0; j < targets.count; j++) {
      if (features & Feature.SELF && j === i) continue;
      const dx = offset(observers.x[i], targets.x[j], question.width, features);
      const dy = offset(observers.y[i], targets.y[j], question.height, features);
      const d2 = dot(dx, dy, dx, dy);
      // v·d ≥ cos·|v|·|d|, squared with its signs kept. A boid at rest passes, so it sees all round.
      const ahead = dot(vx, vy, dx, dy);
      const inView = !(features & Feature.CONE) || f(cone * d2) <= f(ahead * Math.abs(ahead));
      const seen = d2 < range2 && inView;

      gap2 = Math.min(gap2, d2);
      if (seen && features & Feature.OFFSETS) {
        count[i]++;
        sumX[i] += dx;
        sumY[i] += dy;
      }
      if (seen && features & Feature.VELOCITIES) {
        sumVx[i] += targets.vx[j];
        sumVy[i] += targets.vy[j];
      }
      if (seen && features & Feature.NEAREST && d2 < nearest2) {
        nearest2 = d2;
        if (!(features & Feature.SELF)) scan.nearest[i] = j;
        nearestX[i] = dx;
        nearestY[i] = dy;
      }
      if (features & Feature.PUSH && d2 < pushRange2 && (seen || !(features & Feature.PUSH_SEEN))) {
        pushX[i] -= f(dx / pushDivisor(d2, features));
        pushY[i] -= f(dy / pushDivisor(d2, features));
      }
    }
    scan.gap[i] = Math.sqrt(gap2);
  }
}
