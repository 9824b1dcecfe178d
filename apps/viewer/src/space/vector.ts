// The vector arithmetic that drawing in three dimensions needs. three.js has it too, but is not always loaded.

export type Vec3 = number[];

/** `a` + `times` × `b`. */
export function plus(a: Vec3, b: Vec3, times = 1): Vec3 {
  return [a[0] + times * b[0], a[1] + times * b[1], a[2] + times * b[2]];
}

export function dot(a: Vec3, b: Vec3): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** `otherwise` stands in for a vector that is too short to have a direction. */
export function unit(vector: Vec3, otherwise: Vec3): Vec3 {
  const size = Math.sqrt(dot(vector, vector));
  return size > 1e-12 ? plus([0, 0, 0], vector, 1 / size) : otherwise;
}

/** y points down, in space as in the plane. */
export const UP: Vec3 = [0, -1, 0];
