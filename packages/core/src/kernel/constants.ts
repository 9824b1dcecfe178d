// The kernel compiles this file too, so it holds only numbers.

/** Nothing is divided by a distance smaller than this, so no weight is infinite. */
export const MIN_DISTANCE = 0.01;
export const MIN_DISTANCE_SQUARED = 0.0001;
/** Larger weights would overflow 32 bits when a force is squared. */
export const MAX_WEIGHT = 1e17;
/** Verlet lists are kept for at most this many observers, since sorting them into groups takes quadratic time. */
export const MOST_GROUPED = 512;
/** The most targets that a sense can keep. */
export const MOST_KEPT = 64;

// A scan hands its program a group of four observers at a time. These are the offsets, in bytes, of the fields of the
// record that describes the group. assembly/group.ts explains entries and spans.

/** The observers' four rows, as byte offsets. In a group of fewer than four, the spare lanes repeat a row. */
export const GROUP_ROWS = 0;
/** The observers' own four entries, for when the observers are also the targets. */
export const GROUP_ENTRIES = 16;
/** The first observer's row if the four rows are consecutive, and otherwise −1. */
export const GROUP_FIRST = 32;
/** The addresses of the start and the end of the list of spans. */
export const GROUP_SPANS = 36;
export const GROUP_SPANS_END = 40;
/** The address of the stash, which has room for one vector for each target. */
export const GROUP_STASH = 44;
export const GROUP_BYTES = 48;

/** WebAssembly allows a function 50,000 locals, and each instruction or slot of a program takes one. */
export const MOST_INSTRUCTIONS = 40_000;
