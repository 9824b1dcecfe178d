// All that the kernel can be asked to do. The build makes a struct of each entry, and assembly/ has
// a function of the same name for it. A function that returns true wants the caller's attention.

export const REQUESTS = {
  /** Finds the targets that may be within reach of each observer, and has a program look at them. */
  scan: {
    observers: "Table",
    targets: "Table",
    /** The program and its slots, for offsets that cross no edge and for those that may. */
    direct: "i32",
    directSlots: "usize",
    wrapping: "i32",
    wrappingSlots: "usize",
    /** The addresses of the targets' columns that it reads, with 0 for their entries, and where it looks them up. */
    sources: "Table",
    bases: "usize",
    width: "f32",
    height: "f32",
    /** 0 in the plane. */
    depth: "f32",
    wraps: "i32",
    /** Nothing further than this matters, unless an observer's own sight counts and is longer. */
    reach: "f32",
    ownSight: "i32",
    /** How many targets to keep for each observer, whether no key is less than its target's distance, and where to list them. */
    keep: "i32",
    keepsNearest: "i32",
    kept: "Table",
    /** Where the next search for the nearest starts. */
    lastReach: "f32",
    /** The reach that the shortlists have to cover, and how much further they look. A skin of 0 means no shortlists. */
    listedReach: "f32",
    skin: "f32",
    /** The targets never move, so the shortlists need not watch them. */
    fixed: "i32",
    /** The state of the shortlists. */
    shortlists: "Table",
    order: "Table",
    observersThen: "Table",
    targetsThen: "Table",
    /** Scans since the shortlists were made or, if negative, until that is tried again. */
    age: "i32",
  },
  /** Runs a program for rows `from` up to `to`, as far as there are any. Wants attention if it raises its alarm. */
  run: { program: "i32", slots: "usize", bodies: "Table", from: "i32", to: "i32" },
  /** Lists the observers whose gap is less than `reach`. */
  within: { observers: "Table", gaps: "usize", reach: "f32", rows: "Table" },
  /** Copies one column of a table to another. */
  copy: { rows: "Table", source: "usize", target: "usize" },
  /** Adds Reynolds's steering towards a point to rows `from` up to `to`, worked out in 64 bits. */
  home: {
    bodies: "Table",
    /** A column that is 0 for the bodies to leave out. */
    chosen: "usize",
    from: "i32",
    to: "i32",
    x: "f64",
    y: "f64",
    z: "f64",
    deep: "i32",
    /** The world's size if it wraps, and otherwise 0. */
    width: "f64",
    height: "f64",
    depth: "f64",
    /** The speed wanted for each unit of distance, unless `slowsFrom` is above 0. */
    eagerness: "f64",
    /** It wants its top speed from `slowsFrom` outwards, less in proportion nearer, and is let be inside `restsWithin`. */
    slowsFrom: "f64",
    restsWithin: "f64",
    /** On the change of velocity, before the gain. */
    cap: "f64",
    gain: "f64",
  },
  /** Takes the last force back from the bodies whose sum had passed `cap` without it. */
  allot: { bodies: "Table", cap: "f64", first: "i32", deep: "i32" },
  /** Takes a step. Wants attention for the `strays`, which stalled or left the world. */
  move: {
    bodies: "Table",
    strays: "Table",
    dt: "f32",
    /** Change of velocity for a unit of force. */
    kick: "f32",
    maxForce: "f32",
    minSpeed: "f32",
    width: "f32",
    height: "f32",
    depth: "f32",
    /** Of a round arena in the middle of the box, and otherwise 0. */
    radius: "f32",
    margin: "f32",
    /** The edge's push for each unit of depth into the margin. */
    pushRate: "f32",
    /** A vector whose square would overflow is measured at this scale, which is a power of two. */
    shrink: "f32",
  },
  /** Drains health, caps it, and adds up `collisions`. Wants attention if any body has starved. */
  tire: {
    bodies: "Table",
    /** The column of the distances to the nearest flockmate. */
    gaps: "usize",
    maxHealth: "f32",
    /** Health lost in a step. */
    drain: "f32",
    collisionDrain: "f32",
    collisionDistance: "f32",
    collisions: "f64",
  },
} as const;
