// The little arithmetic of vectors that drawing in space needs. three.js has it too, but only a world in space loads that.

export type Vector = number[];

/** `a` plus so many times `b`. */
export function plus(a: Vector, b: Vector, times = 1): Vector {
  return [a[0] + times * b[0], a[1] + times * b[1], a[2] + times * b[2]];
}

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** `otherwise` stands in for a vector that is too short to have a direction. */
export function unit(vector: Vector, otherwise: Vector): Vector {
  const size = Math.sqrt(dot(vector, vector));
  return size > 1e-12 ? plus([0, 0, 0], vector, 1 / size) : otherwise;
}

/** y points down, in space as in the plane. */
export const UP: Vector = [0, -1, 0];
