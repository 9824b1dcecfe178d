// A vector is a list of components: two in the plane, and three in space.

export const AXES = ["x", "y", "z"] as const;
export type AxisName = (typeof AXES)[number];
/** The world's size along each axis, by its key. */
export const SIDES = ["width", "height", "depth"] as const;

export type Dimensions = 2 | 3;

/** The name of one component of a vector: "x", "vx", "sumVx" or "fromX". */
export function componentOf(vector: string, axis: AxisName): string {
  return vector + (vector.length < 2 || vector.endsWith("V") ? axis : axis.toUpperCase());
}

/** Memoises `make`, which is then called at most once for 2D and once for 3D. */
export function perDimensions<T>(
  make: (dimensions: Dimensions) => T,
): (dimensions: Dimensions) => T {
  const made: T[] = [];
  return (dimensions) => {
    made[dimensions] ??= make(dimensions);
    return made[dimensions];
  };
}
