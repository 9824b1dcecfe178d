// The kernel compiles this file too, so it holds only numbers.

/** Nothing is divided by a distance smaller than this, so no weight is infinite. */
export const MIN_DISTANCE = 0.01;
export const MIN_DISTANCE_SQUARED = 0.0001;
/** Larger weights would overflow 32 bits when a force is squared. */
export const MAX_WEIGHT = 1e17;
/** Shortlists are kept for at most this many observers, since grouping them takes time with their square. */
export const MOST_GROUPED = 512;
/** The most targets that a sense can keep. */
export const MOST_KEPT = 64;

// A scan hands its program four observers at a time. These are the offsets, in bytes, of what it says about
// such a group. assembly/group.ts explains entries and runs.

/** The observers' four rows, in bytes. Spare lanes repeat one. */
export const GROUP_ROWS = 0;
/** Their own four entries, where they are among the targets. */
export const GROUP_ENTRIES = 16;
/** The first of their rows if the four follow one another, and otherwise −1. */
export const GROUP_FIRST = 32;
/** The addresses of the first run of targets, and of the end of the last. */
export const GROUP_RUNS = 36;
export const GROUP_RUNS_END = 40;
/** The address of room for one vector for each target. */
export const GROUP_STASH = 44;
export const GROUP_BYTES = 48;

/** WebAssembly allows a function 50,000 locals, and each instruction or slot of a program takes one. */
export const MOST_INSTRUCTIONS = 40_000;
