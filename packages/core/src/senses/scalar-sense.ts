// The specification of a summary: one observer and one target at a time, rounded to 32 bits after every
// operation as the SIMD lanes are. Tests hold the generated programs to it bit for bit.

import { MIN_DISTANCE_SQUARED } from "../kernel/constants.ts";
import type { Question } from "./question.ts";
import type { Answer, Push } from "./summary.ts";

const f = Math.fround;

function offset(from: number, to: number, size: number, wraps: boolean): number {
  const direct = f(to - from);
  if (!wraps) return direct;
  const laps = f(direct * f(1 / f(size)));
  if (laps > 0.5) return f(direct - f(size));
  return laps < -0.5 ? f(direct + f(size)) : direct;
}

export function dot(ax: number, ay: number, bx: number, by: number): number {
  return f(f(ax * bx) + f(ay * by));
}

function pushDivisor(d2: number, { falloff }: Push): number {
  const floored = Math.max(d2, f(MIN_DISTANCE_SQUARED));
  return { none: 1, unit: f(Math.sqrt(floored)), inverse: floored }[falloff];
}

/** What the observer in one row senses. */
export function senseScalar(question: Question, push: Push, i: number): Record<Answer, number> {
  const { observers, space, view, ownSight } = question;
  const targets = question.targets.points;
  const [vx, vy] = [observers.vx[i], observers.vy[i]];
  const range = ownSight ? observers.sight[i] : f(question.range);
  const [range2, pushRange2] = [f(range * range), f(f(push.range) * f(push.range))];
  const cone = f(observers.cone[i] * dot(vx, vy, vx, vy));
  const sums = { seen: 0, sumX: 0, sumY: 0, sumVx: 0, sumVy: 0, pushX: 0, pushY: 0 };
  const add = (name: keyof typeof sums, term: number): void => {
    sums[name] = f(sums[name] + term);
  };
  let nearest = { nearest: -1, nearestX: 0, nearestY: 0 };
  let [gap2, nearest2] = [range2, range2];

  for (let j = 0; j < targets.count; j++) {
    if (targets === observers && j === i) continue;
    const dx = offset(observers.x[i], targets.x[j], space.width, space.wraps);
    const dy = offset(observers.y[i], targets.y[j], space.height, space.wraps);
    const d2 = dot(dx, dy, dx, dy);
    const ahead = dot(vx, vy, dx, dy);
    const seen = d2 < range2 && (!view || f(cone * d2) <= f(ahead * Math.abs(ahead)));

    gap2 = Math.min(gap2, d2);
    if (seen) {
      add("seen", 1);
      add("sumX", dx);
      add("sumY", dy);
      add("sumVx", targets.vx[j]);
      add("sumVy", targets.vy[j]);
    }
    if (seen && d2 < nearest2)
      [nearest2, nearest] = [d2, { nearest: j, nearestX: dx, nearestY: dy }];
    if (d2 < pushRange2 && (seen || !push.seenOnly)) {
      add("pushX", -f(dx / pushDivisor(d2, push)));
      add("pushY", -f(dy / pushDivisor(d2, push)));
    }
  }
  return { ...sums, ...nearest, gap: f(Math.sqrt(gap2)) };
}
