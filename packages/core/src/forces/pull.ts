// A pull is a force of the usual form, which the kernel works out: the unit of a scan's vector, times a weight.

import {
  CONSTANT,
  CROWDED,
  ELSEWHERE,
  FALLING,
  LINEAR,
  MAX_WEIGHT,
  MEAN,
  MIN_DISTANCE,
  NEAREST,
  OFFSETS,
  PARTS,
  RELATIVE,
  SQUARED,
  VELOCITIES,
} from "../kernel/features.ts";
import type { Memory } from "../kernel/memory.ts";
import { Request } from "../kernel/request.ts";
import type { Scan } from "../kernel/scan.ts";
import { clamp } from "../math/portable-math.ts";

/** The vectors that a scan gives each boid, as their first column, how to read it, and what the scan must work out. */
const VECTORS = {
  /** To the centre of the targets seen. */
  centre: { x: "sumX", reading: MEAN, needs: OFFSETS },
  /** Their mean velocity. */
  velocity: { x: "sumVx", reading: MEAN, needs: OFFSETS | VELOCITIES },
  /** Their mean velocity less the boid's own. */
  relativeVelocity: { x: "sumVx", reading: MEAN | RELATIVE, needs: OFFSETS | VELOCITIES },
  /** To the nearest one. */
  nearest: { x: "nearestX", reading: 0, needs: NEAREST },
  /** The sum of their pushes, and its mean over the targets seen. */
  push: { x: "pushX", reading: 0, needs: 0 },
  meanPush: { x: "pushX", reading: MEAN, needs: OFFSETS },
} as const;

export type Vector = keyof typeof VECTORS;

/** The powers of the distance d in a weight, from d² down to 1/d², with the kernel's feature for each. */
const POWERS = {
  squared: SQUARED,
  linear: LINEAR,
  constant: CONSTANT,
  inverse: FALLING,
  inverseSquared: FALLING,
};
type Power = keyof typeof POWERS;

/** A negative weight pushes away. */
export type Weight = Partial<Record<Power, number>>;

export interface PullShape {
  along: Vector;
  /** The vector whose length is d, if not the one pulled along. */
  distance?: Vector;
  /** Multiplies the weight by n², for the n targets seen. */
  crowded?: boolean;
  /** Boids on the very same point have no direction to part in, so each takes its own. */
  parts?: boolean;
}

export function weightAt(weight: Weight, distance: number): number {
  const { squared = 0, linear = 0, constant = 0, inverse = 0, inverseSquared = 0 } = weight;
  const d = Math.max(distance, MIN_DISTANCE);
  return squared * d * d + linear * distance + constant + inverse / d + inverseSquared / (d * d);
}

/** The features that a pull's scan must have. */
export function featuresFor({ along, distance = along, crowded }: PullShape): number {
  return VECTORS[along].needs | VECTORS[distance].needs | (crowded ? OFFSETS : 0);
}

export function pullRequest(
  memory: Memory,
  scan: Scan,
  { along, distance = along, crowded, parts }: PullShape,
): Request<"pull"> {
  return new Request(memory, "pull", {
    features:
      VECTORS[along].reading |
      (crowded ? CROWDED : 0) |
      (parts ? PARTS : 0) |
      (VECTORS[distance].x === VECTORS[along].x ? 0 : ELSEWHERE),
    bodies: scan.observers,
    answers: scan,
    along: scan[VECTORS[along].x].byteOffset,
    distance: scan[VECTORS[distance].x].byteOffset,
  });
}

/** A sign of −1 reverses the pull. */
export function weigh(request: Request<"pull">, weight: Weight, sign: number): void {
  let features = request.get("features");
  for (const power in weight) {
    request.set(
      power as Power,
      clamp(sign * (weight[power as Power] ?? 0), -MAX_WEIGHT, MAX_WEIGHT),
    );
    features |= POWERS[power as Power];
  }
  request.set("features", features);
}
