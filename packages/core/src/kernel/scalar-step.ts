// The specification of the kernel's home, allot, move and tire. Tests hold the kernel to it bit for bit.

import { clamp, shortest } from "../math/portable-math.ts";
import { MAX_WEIGHT } from "./constants.ts";
import type { Values } from "./request.ts";
import type { Bodies } from "./tables.ts";

const f = Math.fround;

function length(x: number, y: number): number {
  return f(Math.sqrt(f(f(x * x) + f(y * y))));
}

export function homeScalar(bodies: Bodies, chosen: Int32Array, home: Values<"home">): void {
  const { width, height, slowsFrom, cap, gain } = home;
  for (let i = home.from; i < home.to; i++) {
    const [dx, dy] = [home.x - bodies.x[i], home.y - bodies.y[i]].map((offset, axis) =>
      width > 0 ? shortest(offset, [width, height][axis]) : offset,
    );
    const d = Math.sqrt(dx * dx + dy * dy);
    if (!chosen[i] || (slowsFrom > 0 && d < home.restsWithin)) continue;
    const wanted = (offset: number): number =>
      slowsFrom > 0
        ? (bodies.topSpeed[i] * Math.min(1, d / slowsFrom) * offset) / d
        : home.eagerness * offset;
    const [x, y] = [wanted(dx) - bodies.vx[i], wanted(dy) - bodies.vy[i]];
    const size = Math.sqrt(x * x + y * y);
    const weight = size > cap ? (gain * cap) / size : gain;
    bodies.ax[i] += clamp(weight * x, -MAX_WEIGHT, MAX_WEIGHT);
    bodies.ay[i] += clamp(weight * y, -MAX_WEIGHT, MAX_WEIGHT);
  }
}

export function allotScalar(
  { ax, ay, heardX, heardY, count }: Bodies,
  { cap, first }: Values<"allot">,
): void {
  for (let i = 0; i < count; i++) {
    if (!first && heardX[i] * heardX[i] + heardY[i] * heardY[i] > cap * cap)
      [ax[i], ay[i]] = [heardX[i], heardY[i]];
    else [heardX[i], heardY[i]] = [ax[i], ay[i]];
  }
}

/** Returns the rows that stalled or left the world. */
export function moveScalar(bodies: Bodies, constants: Values<"move">): number[] {
  const { x, y, vx, vy, ax, ay } = bodies;
  const [width, height, margin] = [f(constants.width), f(constants.height), f(constants.margin)];
  const push = (position: number, size: number): number => {
    const depth = f(
      Math.max(0, f(margin - position)) - Math.max(0, f(position - f(size - margin))),
    );
    return f(f(constants.pushRate) * depth);
  };
  const { shrink } = constants;
  const size = (a: number, b: number): number =>
    Number.isFinite(length(a, b)) ? length(a, b) : f(length(f(a * shrink), f(b * shrink)) / shrink);
  const strays: number[] = [];
  for (let i = 0; i < bodies.count; i++) {
    const force = size(ax[i], ay[i]);
    const capped = force > f(constants.maxForce) ? f(f(constants.maxForce) / force) : 1;
    vx[i] += f(f(f(ax[i] * capped) + push(x[i], width)) * f(constants.kick));
    vy[i] += f(f(f(ay[i] * capped) + push(y[i], height)) * f(constants.kick));
    const speed = size(vx[i], vy[i]);
    const held = Math.min(Math.max(speed, f(constants.minSpeed)), bodies.topSpeed[i]);
    const scale = speed > 0 ? f(held / speed) : 0;
    vx[i] *= scale;
    vy[i] *= scale;
    [bodies.fromX[i], bodies.fromY[i]] = [x[i], y[i]];
    x[i] += f(vx[i] * f(constants.dt));
    y[i] += f(vy[i] * f(constants.dt));
    ax[i] = 0;
    ay[i] = 0;
    const outside = x[i] < 0 || y[i] < 0 || x[i] >= width || y[i] >= height;
    if (outside || (speed === 0 && held > 0)) strays.push(i);
  }
  return strays;
}

export function tireScalar(
  bodies: Bodies,
  gap: Float32Array,
  constants: Values<"tire">,
): { collisions: number; starved: boolean } {
  const { health } = bodies;
  let collisions = 0;
  for (let i = 0; i < bodies.count; i++) {
    health[i] -= f(constants.drain);
    if (gap[i] < Math.min(f(constants.collisionDistance), bodies.sight[i])) {
      health[i] -= f(constants.collisionDrain);
      collisions++;
    }
    health[i] = Math.min(health[i], constants.maxHealth);
  }
  return { collisions, starved: health.subarray(0, bodies.count).some((value) => value <= 0) };
}
