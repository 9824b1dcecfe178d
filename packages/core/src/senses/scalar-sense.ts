// A summary as plain loops: one observer and one target at a time, rounded to 32 bits after every operation as the
// SIMD lanes are. It is the reference that tests compare the generated programs with, bit for bit.

import { MIN_DISTANCE_SQUARED } from "../kernel/constants.ts";
import { AXES, componentOf, SIDES } from "../math/axes.ts";
import type { Query } from "./query.ts";
import type { Push } from "./summary.ts";

const f = Math.fround;

function offset(from: number, to: number, size: number, wraps: boolean): number {
  const direct = f(to - from);
  if (!wraps) return direct;
  const laps = f(direct * f(1 / f(size)));
  if (laps > 0.5) return f(direct - f(size));
  return laps < -0.5 ? f(direct + f(size)) : direct;
}

function dot(a: number[], b: number[]): number {
  return a.map((part, axis) => f(part * b[axis])).reduce((sum, product) => f(sum + product));
}

function pushDivisor(d2: number, { falloff }: Push): number {
  const floored = Math.max(d2, f(MIN_DISTANCE_SQUARED));
  return { none: 1, unit: f(Math.sqrt(floored)), inverse: floored }[falloff];
}

/** What the observer in one row senses, by the names of a summary's columns. */
export function senseScalar(query: Query, push: Push, i: number): Record<string, number> {
  const { observers, space, view, ownSight } = query;
  const targets = query.targets.points;
  const axes = AXES.slice(0, space.depth > 0 ? 3 : 2);
  const velocity = axes.map((axis) => observers[`v${axis}`][i]);
  const range = ownSight ? observers.sight[i] : f(query.range);
  const [range2, pushRange2] = [f(range * range), f(f(push.range) * f(push.range))];
  const cone = f(observers.cone[i] * dot(velocity, velocity));
  const vectors = { sum: [0, 0, 0], sumV: [0, 0, 0], push: [0, 0, 0], nearest: [0, 0, 0] };
  const add = (name: keyof typeof vectors, terms: number[]): void => {
    vectors[name] = terms.map((term, axis) => f(vectors[name][axis] + term));
  };
  let [count, nearest, gap2, nearest2] = [0, -1, range2, range2];

  for (let j = 0; j < targets.count; j++) {
    if (targets === observers && j === i) continue;
    const to = axes.map((axis, k) =>
      offset(observers[axis][i], targets[axis][j], space[SIDES[k]], space.wraps),
    );
    const [d2, ahead] = [dot(to, to), dot(velocity, to)];
    const seen = d2 < range2 && (!view || f(cone * d2) <= f(ahead * Math.abs(ahead)));
    gap2 = Math.min(gap2, d2);
    if (seen) {
      count++;
      add("sum", to);
      add(
        "sumV",
        axes.map((axis) => targets[`v${axis}`][j]),
      );
    }
    if (seen && d2 < nearest2) [nearest2, nearest, vectors.nearest] = [d2, j, to];
    if (d2 < pushRange2 && (seen || !push.seenOnly))
      add(
        "push",
        to.map((part) => -f(part / pushDivisor(d2, push))),
      );
  }
  const parts = Object.entries(vectors).flatMap(([name, all]) =>
    axes.map((axis, k) => [componentOf(name, axis), all[k]]),
  );
  return { seen: count, nearest, gap: f(Math.sqrt(gap2)), ...Object.fromEntries(parts) };
}
