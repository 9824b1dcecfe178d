// The requests steerToGoal, prioritise, move and drainHealth as plain loops. They are the reference that tests
// compare the kernel with, bit for bit.

import { AXES, SIDES } from "../math/axes.ts";
import { clamp, shortest } from "../math/portable-math.ts";
import { MAX_WEIGHT } from "./constants.ts";
import type { Values } from "./request.ts";
import type { Boids } from "./tables.ts";

const f = Math.fround;

/** The two or three columns of one of the boids' vectors. */
function partsOf(boids: Boids, vector: string, is3d: boolean | number): Float32Array[] {
  return boids.vector(vector).slice(0, is3d ? 3 : 2);
}

const squared = (vector: number[]): number => vector.reduce((sum, part) => sum + part * part, 0);

export function steerToGoalScalar(
  boids: Boids,
  chosen: Int32Array,
  request: Values<"steerToGoal">,
): void {
  const { width, slowsFrom, cap, gain, is3d } = request;
  const [places, velocities, forces] = ["", "v", "a"].map((name) => partsOf(boids, name, is3d));
  for (let i = request.from; i < request.to; i++) {
    const offsets = places
      .map((column, axis) => request[AXES[axis]] - column[i])
      .map((offset, axis) => (width > 0 ? shortest(offset, request[SIDES[axis]]) : offset));
    const d = Math.sqrt(squared(offsets));
    if (!chosen[i] || (slowsFrom > 0 && d < request.restsWithin)) continue;
    const wanted = (offset: number): number =>
      slowsFrom > 0
        ? (boids.topSpeed[i] * Math.min(1, d / slowsFrom) * offset) / d
        : request.eagerness * offset;
    const change = offsets.map((offset, axis) => wanted(offset) - velocities[axis][i]);
    const size = Math.sqrt(squared(change));
    const weight = size > cap ? (gain * cap) / size : gain;
    for (const [axis, column] of forces.entries())
      column[i] += clamp(weight * change[axis], -MAX_WEIGHT, MAX_WEIGHT);
  }
}

export function prioritiseScalar(boids: Boids, { cap, first, is3d }: Values<"prioritise">): void {
  const [summed, accepted] = ["a", "accepted"].map((name) => partsOf(boids, name, is3d));
  for (let i = 0; i < boids.count; i++) {
    const full = !first && squared(accepted.map((column) => column[i])) > cap * cap;
    for (const [axis, column] of (full ? summed : accepted).entries())
      column[i] = (full ? accepted : summed)[axis][i];
  }
}

/** Returns the rows that stalled or left the world. */
export function moveScalar(boids: Boids, constants: Values<"move">): number[] {
  const [places, velocities, forces, before] = ["", "v", "a", "from"].map((name) =>
    partsOf(boids, name, constants.depth),
  );
  const [sides, margin, radius] = [
    SIDES.map((side) => f(constants[side])),
    f(constants.margin),
    f(constants.radius),
  ];
  const plain = (vector: number[]): number =>
    f(Math.sqrt(vector.reduce((sum, part) => f(sum + f(part * part)), 0)));
  const { shrink } = constants;
  const length = (vector: number[]): number =>
    Number.isFinite(plain(vector))
      ? plain(vector)
      : f(plain(vector.map((part) => f(part * shrink))) / shrink);
  const toMiddle = (i: number): number[] =>
    places.map((column, axis) => f(sides[axis] / 2 - column[i]));
  /** How far a boid has entered the edge's margin, as a vector that points inwards. */
  const inwards = (i: number): number[] => {
    if (radius === 0)
      return places.map(({ [i]: at }, axis) =>
        f(Math.max(0, f(margin - at)) - Math.max(0, f(at - f(sides[axis] - margin)))),
      );
    const past = f(length(toMiddle(i)) - Math.max(0, f(radius - margin)));
    return toMiddle(i).map((part) => f(part * (past > 0 ? f(past / length(toMiddle(i))) : 0)));
  };
  const strays: number[] = [];
  for (let i = 0; i < boids.count; i++) {
    const force = length(forces.map((column) => column[i]));
    const capped = force > f(constants.maxForce) ? f(f(constants.maxForce) / force) : 1;
    for (const [axis, into] of inwards(i).entries())
      velocities[axis][i] += f(
        f(f(forces[axis][i] * capped) + f(f(constants.pushRate) * into)) * f(constants.kick),
      );
    const speed = length(velocities.map((column) => column[i]));
    const limited = Math.min(Math.max(speed, f(constants.minSpeed)), boids.topSpeed[i]);
    for (const [axis, column] of places.entries()) {
      velocities[axis][i] *= speed > 0 ? f(limited / speed) : 0;
      before[axis][i] = column[i];
      column[i] += f(velocities[axis][i] * f(constants.dt));
      forces[axis][i] = 0;
    }
    const outside =
      places.some(({ [i]: at }, axis) => at < 0 || at >= sides[axis]) ||
      (radius > 0 && length(toMiddle(i)) >= radius);
    if (outside || (speed === 0 && limited > 0)) strays.push(i);
  }
  return strays;
}

export function drainHealthScalar(
  boids: Boids,
  gap: Float32Array,
  constants: Values<"drainHealth">,
): { collisions: number; starved: boolean } {
  const { health } = boids;
  let collisions = 0;
  for (let i = 0; i < boids.count; i++) {
    health[i] -= f(constants.drain);
    if (gap[i] < Math.min(f(constants.collisionDistance), boids.sight[i])) {
      health[i] -= f(constants.collisionDrain);
      collisions++;
    }
    health[i] = Math.min(health[i], constants.maxHealth);
  }
  return { collisions, starved: health.subarray(0, boids.count).some((value) => value <= 0) };
}
