// How the kernel finds its data. The columns of one table lie `stride` bytes apart.

/** The columns of a set of points, as src/senses/points.ts lays them out. */
export const X: usize = 0, Y: usize = 1, VX: usize = 2, VY: usize = 3;
export const SIGHT: usize = 4, CONE: usize = 5;

/** The further columns of a flock, as src/flock.ts lays them out. */
export const AX: usize = 6, AY: usize = 7, TOP_SPEED: usize = 8, HEALTH: usize = 9;

/** The columns of a scan's answers, as src/senses/scan.ts lays them out. */
export const COUNT: usize = 0, SUM_X: usize = 1, SUM_Y: usize = 2;
export const SUM_VX: usize = 3, SUM_VY: usize = 4, GAP: usize = 5;
export const NEAREST: usize = 6, NEAREST_X: usize = 7, NEAREST_Y: usize = 8;
export const PUSH_X: usize = 9, PUSH_Y: usize = 10;

// The requests, as src/kernel/kernel.ts writes them.

/** Its answers have the observers' stride. */
@unmanaged
export class Scan {
  features: i32;
  observers: usize;
  observerStride: usize;
  targets: usize;
  targetStride: usize;
  out: usize;
  scratch: usize;
  /** Negative: each observer's own sight. */
  range: f32;
  pushRange: f32;
  width: f32;
  height: f32;
}

@unmanaged
export class Pull {
  features: i32;
  flock: usize;
  stride: usize;
  answers: usize;
  /** The x columns of the vector to pull along and of the one whose length is the distance. */
  along: usize;
  distance: usize;
  squared: f32;
  linear: f32;
  constant: f32;
  inverse: f32;
  inverseSquared: f32;
}

@unmanaged
export class Body {
  flock: usize;
  stride: usize;
  /** The column of distances to the closest flockmate. */
  gap: usize;
  dt: f32;
  /** Change of velocity for a unit of force. */
  kick: f32;
  maxForce: f32;
  minSpeed: f32;
  width: f32;
  height: f32;
  margin: f32;
  /** The edge's push for each unit of depth into the margin. */
  pushRate: f32;
  maxHealth: f32;
  /** Health lost in a step. */
  drain: f32;
  collisionDrain: f32;
  collisionDistance: f32;
}

/** A target copied out of its columns, so that the inner loop needs one pointer. */
@unmanaged
export class Target {
  x: f32;
  y: f32;
  vx: f32;
  vy: f32;
  /** Its place among the copies plus one, so that zero can mean "nobody". */
  rank: i32;
  row: i32;
}
