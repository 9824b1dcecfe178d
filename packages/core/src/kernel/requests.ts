// All that the kernel can be asked to do. The build makes a struct of each entry, and assembly/ has
// a function of the same name for it. A function that returns true wants the caller's attention.

export const REQUESTS = {
  /** Senses targets for each observer. */
  scan: {
    features: "i32",
    observers: "Table",
    targets: "Table",
    answers: "Table",
    /** Negative: each observer's own sight. */
    range: "f32",
    pushRange: "f32",
    width: "f32",
    height: "f32",
    /** Nothing further than this can be sensed or push. */
    reach: "f32",
    /** How much further a shortlist looks, or 0 for no shortlists. */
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
  /** Lists the observers whose gap is less than `reach`. */
  within: { observers: "Table", answers: "Table", reach: "f32", rows: "Table" },
  /** Copies the first so many columns to the start of a table or, with `appends`, to its end. */
  copy: { from: "Table", to: "Table", appends: "i32", columns: "usize" },
  /** Adds a force to rows `from` up to `to`. Wants attention if it `PARTS` and a gap is zero. */
  pull: {
    features: "i32",
    bodies: "Table",
    answers: "Table",
    /** The x columns of the vector to pull along, and of the one whose length is the distance d. */
    along: "usize",
    distance: "usize",
    from: "i32",
    to: "i32",
    /** The factor of each power of d in the weight. */
    squared: "f32",
    linear: "f32",
    constant: "f32",
    inverse: "f32",
    inverseSquared: "f32",
  },
  /** Adds Reynolds's steering towards a point to rows `from` up to `to`, worked out in 64 bits. */
  home: {
    bodies: "Table",
    /** A column that is 0 for the bodies to leave out. */
    chosen: "usize",
    from: "i32",
    to: "i32",
    x: "f64",
    y: "f64",
    /** The world's size if it wraps, and otherwise 0. */
    width: "f64",
    height: "f64",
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
  allot: { bodies: "Table", cap: "f64", first: "i32" },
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
    margin: "f32",
    /** The edge's push for each unit of depth into the margin. */
    pushRate: "f32",
    /** A vector whose square would overflow is measured at this scale, which is a power of two. */
    shrink: "f32",
  },
  /** Drains health, caps it, and adds up `collisions`. Wants attention if any body has starved. */
  tire: {
    bodies: "Table",
    /** Of the scan of its own kind. */
    answers: "Table",
    maxHealth: "f32",
    /** Health lost in a step. */
    drain: "f32",
    collisionDrain: "f32",
    collisionDistance: "f32",
    collisions: "f64",
  },
} as const;
