// The specification of the kernel's pull, move and tire, as scalar-sense.ts is of its sensing.

import { clamp } from "../portable-math.ts";
import type { Body } from "./body.ts";
import { CROWDED, MAX_WEIGHT, MEAN, MIN_DISTANCE, RELATIVE } from "./features.ts";
import type { Pull } from "./pull.ts";
import { dot } from "./scalar-sense.ts";

const f = Math.fround;

function length(x: number, y: number): number {
  return f(Math.sqrt(dot(x, y, x, y)));
}

function limited(weight = 0): number {
  return clamp(f(weight), f(-MAX_WEIGHT), f(MAX_WEIGHT));
}

export function pullScalar(pull: Pull, from: number, to: number): boolean {
  const { flock, scan, features, weight } = pull;
  for (let i = from; i < to; i++) {
    const count = scan.count[i];
    if (features & RELATIVE && count === 0) continue;
    const share = features & MEAN ? f(1 / Math.max(count, 1)) : 1;
    let [x, y] = pull.along.map((column) => f(column[i] * share));
    if (features & RELATIVE) [x, y] = [f(x - flock.vx[i]), f(y - flock.vy[i])];
    if (length(x, y) === 0) continue;

    const [dx, dy] =
      pull.distance[0] === pull.along[0]
        ? [x, y]
        : pull.distance.map((column) => f(column[i] * share));
    const d = Math.max(length(dx, dy), f(MIN_DISTANCE));
    const near = f(1 / d);
    const rising = f(
      f(f(limited(weight.squared) * d) * d) + f(limited(weight.linear) * length(dx, dy)),
    );
    const falling = f(f(f(limited(weight.inverseSquared) * near) + limited(weight.inverse)) * near);
    let total = f(f(rising + limited(weight.constant)) + falling);
    if (features & CROWDED) total *= f(count * count);
    const scale = f(limited(total) / length(x, y));
    flock.ax[i] += f(scale * x);
    flock.ay[i] += f(scale * y);
  }
  return scan.gap.subarray(from, to).includes(0);
}

/** Returns the rows that stalled or left the world. */
export function moveScalar({ flock, constants }: Body): number[] {
  const { x, y, vx, vy, ax, ay } = flock;
  const [width, height, margin] = [f(constants.width), f(constants.height), f(constants.margin)];
  const push = (position: number, size: number): number => {
    const depth = f(
      Math.max(0, f(margin - position)) - Math.max(0, f(position - f(size - margin))),
    );
    return f(f(constants.pushRate) * depth);
  };
  const strays: number[] = [];
  for (let i = 0; i < flock.count; i++) {
    const force = length(ax[i], ay[i]);
    const capped = force > f(constants.maxForce) ? f(f(constants.maxForce) / force) : 1;
    vx[i] += f(f(f(ax[i] * capped) + push(x[i], width)) * f(constants.kick));
    vy[i] += f(f(f(ay[i] * capped) + push(y[i], height)) * f(constants.kick));
    const speed = length(vx[i], vy[i]);
    const held = Math.min(Math.max(speed, f(constants.minSpeed)), flock.topSpeed[i]);
    const scale = speed > 0 ? f(held / speed) : 0;
    vx[i] *= scale;
    vy[i] *= scale;
    x[i] += f(vx[i] * f(constants.dt));
    y[i] += f(vy[i] * f(constants.dt));
    ax[i] = 0;
    ay[i] = 0;
    const outside = x[i] < 0 || y[i] < 0 || x[i] >= width || y[i] >= height;
    if (outside || (speed === 0 && held > 0)) strays.push(i);
  }
  return strays;
}

export function tireScalar({ flock, constants }: Body): { collisions: number; starved: boolean } {
  const { health } = flock;
  let collisions = 0;
  for (let i = 0; i < flock.count; i++) {
    health[i] -= f(constants.drain);
    if (flock.neighbours.gap[i] < Math.min(f(constants.collisionDistance), flock.sight[i])) {
      health[i] -= f(constants.collisionDrain);
      collisions++;
    }
    health[i] = Math.min(health[i], constants.maxHealth);
  }
  return { collisions, starved: health.subarray(0, flock.count).some((value) => value <= 0) };
}
