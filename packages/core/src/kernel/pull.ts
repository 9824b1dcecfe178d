import type { Flock } from "../flock.ts";
import { clamp } from "../portable-math.ts";
import type { Scan } from "../senses/scan.ts";
import { CROWDED, MAX_WEIGHT, MEAN, MIN_DISTANCE, RELATIVE } from "./features.ts";
import type { Kernel } from "./kernel.ts";

/** The vectors that a scan gives each boid, as their columns and how to read them. */
const VECTORS = {
  /** To the centre of the targets seen. */
  centre: { x: "sumX", y: "sumY", features: MEAN },
  /** Their mean velocity. */
  velocity: { x: "sumVx", y: "sumVy", features: MEAN },
  /** Their mean velocity less the boid's own. */
  relativeVelocity: { x: "sumVx", y: "sumVy", features: MEAN | RELATIVE },
  /** To the nearest one. */
  nearest: { x: "nearestX", y: "nearestY", features: 0 },
  /** The sum of their pushes, and its mean over the targets seen. */
  push: { x: "pushX", y: "pushY", features: 0 },
  meanPush: { x: "pushX", y: "pushY", features: MEAN },
} as const;

export type Vector = keyof typeof VECTORS;

/** The factor of each power of the distance d in a weight, from d² down to 1/d². */
const POWERS = ["squared", "linear", "constant", "inverse", "inverseSquared"] as const;
const FIRST_POWER_FIELD = 6;

/** A negative weight pushes away. */
export type Weight = Partial<Record<(typeof POWERS)[number], number>>;

export interface PullShape {
  along: Vector;
  /** The vector whose length is d, if not the one pulled along. */
  distance?: Vector;
  /** Multiplies the weight by n², for the n targets seen. */
  crowded?: boolean;
}

export function weightAt(weight: Weight, distance: number): number {
  const { squared = 0, linear = 0, constant = 0, inverse = 0, inverseSquared = 0 } = weight;
  const d = Math.max(distance, MIN_DISTANCE);
  return squared * d * d + linear * distance + constant + inverse / d + inverseSquared / (d * d);
}

/** A force that the kernel works out: the unit of a scan's vector, times a weight. */
export class Pull {
  readonly request: number;
  readonly features: number;
  readonly along: [Float32Array, Float32Array];
  readonly distance: [Float32Array, Float32Array];
  weight: Weight = {};

  constructor(
    private readonly kernel: Kernel,
    readonly flock: Flock,
    readonly scan: Scan,
    { along, distance = along, crowded }: PullShape,
  ) {
    this.features = VECTORS[along].features | (crowded ? CROWDED : 0);
    this.along = [scan[VECTORS[along].x], scan[VECTORS[along].y]];
    this.distance = [scan[VECTORS[distance].x], scan[VECTORS[distance].y]];
    const columns = [scan.count, this.along[0], this.distance[0]].map(
      (column) => column.byteOffset,
    );
    this.request = kernel.request(
      [this.features, flock.x.byteOffset, flock.x.byteLength, ...columns],
      [],
    );
  }

  /** A sign of −1 reverses the pull. */
  weigh(weight: Weight, sign = 1): void {
    this.weight = weight;
    for (const [i, power] of POWERS.entries()) {
      this.kernel.amend(
        this.request,
        FIRST_POWER_FIELD + i,
        clamp(sign * (weight[power] ?? 0), -MAX_WEIGHT, MAX_WEIGHT),
      );
    }
  }
}
