// Flags and constants that the kernel compiles too, so this file holds only numbers.

// What a scan works out.

/** The number of targets seen and the sum of the offsets to them. */
export const OFFSETS = 1;
/** The sum of the velocities of the targets seen. */
export const VELOCITIES = 2;
/** The nearest target seen and the offset to it. */
export const NEAREST = 4;
/** The targets are the observers, and none senses itself. */
export const SELF = 8;
/** Offsets are the shortest on a torus. */
export const WRAP = 16;
/** A target is seen only within the observer's field of view. */
export const CONE = 32;
/** The sum of the offsets away from every target within the push's own range. */
export const PUSH = 64;
/** Each of the push's offsets is divided by its length. */
export const PUSH_UNIT = 128;
/** Each of the push's offsets is divided by its squared length. */
export const PUSH_INVERSE = 256;
/** Only targets that are seen push. */
export const PUSH_SEEN = 512;

export const FLOCKMATES = OFFSETS | VELOCITIES | NEAREST | SELF;

// How a pull reads a scan.

/** Its vectors are divided by the number of targets seen. */
export const MEAN = 1;
/** The boid's own velocity is taken from its vector. */
export const RELATIVE = 2;
/** Its weight is multiplied by the square of the number of targets seen. */
export const CROWDED = 4;
/** It wants attention if a body is on the very point of a target. */
export const PARTS = 8;
/** Its distance is the length of another vector than the one that it pulls along. */
export const ELSEWHERE = 16;
/** The terms that its weight has. `FALLING` is both 1/d and 1/d². */
export const SQUARED = 32;
export const LINEAR = 64;
export const CONSTANT = 128;
export const FALLING = 256;

/** Nothing is divided by a distance smaller than this, so no weight is infinite. */
export const MIN_DISTANCE = 0.01;
export const MIN_DISTANCE_SQUARED = 0.0001;
/** Larger weights would overflow 32 bits when a force is squared. */
export const MAX_WEIGHT = 1e17;
/** Shortlists are kept for at most this many observers, since grouping them takes time with their square. */
export const MOST_GROUPED = 512;
