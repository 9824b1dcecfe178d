// A *request* is a record in the kernel's memory that describes one piece of work, and this file lists every kind.
// The build makes a struct of each, and assembly/ has a function of the same name that performs it. Such a function
// returns true if JavaScript has to follow the request up.

export const REQUESTS = {
  /** A neighbour search: finds the targets that may be within reach of each observer, and calls a program on them. */
  scan: {
    observers: "Table",
    targets: "Table",
    /** The program and its slots, once for offsets that cross no edge of a torus and once for those that may. */
    direct: "i32",
    directSlots: "usize",
    wrapping: "i32",
    wrappingSlots: "usize",
    /**
     * `sources` has the addresses of the targets' columns that the program reads, with 0 for their entries. `bases`
     * is the list that the program's slot `TARGETS` points to, which the kernel fills from `sources`.
     */
    sources: "Table",
    bases: "usize",
    width: "f32",
    height: "f32",
    /** 0 in the plane. */
    depth: "f32",
    wraps: "i32",
    /** No target further than this matters, unless `ownSight` is set and an observer's sight is longer. */
    reach: "f32",
    ownSight: "i32",
    /**
     * How many targets to keep for each observer, whether every key is at least its target's distance (so that the
     * scan can stop at those nearby), and the table to list them in.
     */
    keep: "i32",
    keepsNearest: "i32",
    kept: "Table",
    /** For the next scan for the nearest few: the reach to size its grid by, and a column of each observer's worst key. */
    lastReach: "f32",
    lastKeys: "usize",
    /** The reach that the Verlet lists have to cover, and how much further they look. A skin of 0 means no lists. */
    listedReach: "f32",
    skin: "f32",
    /** Set if the targets never move, so that their drift need not be measured. */
    fixed: "i32",
    /** The Verlet lists, the order of the observers in them, and the positions from when they were made. */
    verletLists: "Table",
    order: "Table",
    observersThen: "Table",
    targetsThen: "Table",
    /** The scans since the Verlet lists were made or, if negative, until making them is tried again. */
    age: "i32",
  },
  /** Calls a program for the rows from `from` up to `to` that are in use. Returns true if it raises its alarm. */
  execute: { program: "i32", slots: "usize", rows: "Table", from: "i32", to: "i32" },
  /** Lists the observers whose gap is less than `reach`. */
  within: { observers: "Table", gaps: "usize", reach: "f32", rows: "Table" },
  /** Copies one column of a table to another. */
  copy: { rows: "Table", source: "usize", target: "usize" },
  /** Adds Reynolds's steering towards a point to rows `from` up to `to`, worked out in 64 bits. */
  steerToGoal: {
    boids: "Table",
    /** A column that is 0 for the boids to leave out. */
    chosen: "usize",
    from: "i32",
    to: "i32",
    x: "f64",
    y: "f64",
    z: "f64",
    is3d: "i32",
    /** The world's size if it wraps, and otherwise 0. */
    width: "f64",
    height: "f64",
    depth: "f64",
    /** The speed wanted for each unit of distance, unless `slowsFrom` is above 0. */
    eagerness: "f64",
    /**
     * A boid wants its top speed beyond `slowsFrom`, proportionally less nearer, and feels no force inside
     * `restsWithin`.
     */
    slowsFrom: "f64",
    restsWithin: "f64",
    /** The cap on the change of velocity, which applies before the gain. */
    cap: "f64",
    gain: "f64",
  },
  /**
   * Takes the latest force back from the boids whose sum had already passed `cap`. The `first` force is always kept.
   */
  prioritise: { boids: "Table", cap: "f64", first: "i32", is3d: "i32" },
  /** Moves the boids by one step. Returns true if there are `strays`: boids that have stalled or left the world. */
  move: {
    boids: "Table",
    strays: "Table",
    dt: "f32",
    /** Change of velocity for a unit of force. */
    kick: "f32",
    maxForce: "f32",
    minSpeed: "f32",
    width: "f32",
    height: "f32",
    depth: "f32",
    /** The radius of a round arena in the middle of the box, and otherwise 0. */
    radius: "f32",
    margin: "f32",
    /** The edge's push for each unit of depth into the margin. */
    pushRate: "f32",
    /** A vector whose square would overflow is measured at this scale, which is a power of two. */
    shrink: "f32",
  },
  /** Drains health, caps it, and adds up `collisions`. Returns true if any boid has starved. */
  drainHealth: {
    boids: "Table",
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
