// The public types of `flockwork/browser`. Lengths are in the world's own units, and y points down.

import type { Genome } from "./types.ts";

export type FlockName = "blue" | "red";

/**
 * A position or a velocity. `z` is used only in a 3D world, which is one with a `depth`. If `z` is left out there, a
 * new position gets half the depth, and a velocity gets 0.
 */
export interface Point {
  x: number;
  y: number;
  z?: number;
}

/**
 * A flock's boids, as one array for each property. Read only the first `count` items of each array. The arrays are
 * updated in place. When a boid dies or is removed, those after it move up, so use its `id` to follow a boid.
 */
export interface FlockView {
  /** The number of living boids. */
  readonly count: number;
  readonly id: ArrayLike<number>;
  /** `x` and `y` are the position after the last step. */
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  /** `vx` and `vy` are the velocity, in world units a second. */
  readonly vx: ArrayLike<number>;
  readonly vy: ArrayLike<number>;
  readonly health: ArrayLike<number>;
  /**
   * `drawX` and `drawY` are the position to draw. They are interpolated between the last two steps, so that motion is
   * smooth at any frame rate.
   */
  readonly drawX: ArrayLike<number>;
  readonly drawY: ArrayLike<number>;
  /** `z`, `vz` and `drawZ` are all zero in a 2D world. */
  readonly z: ArrayLike<number>;
  readonly vz: ArrayLike<number>;
  readonly drawZ: ArrayLike<number>;
}

/**
 * An obstacle, with `x`, `y` and `z` at its centre. In a 3D world a circle is a ball, and a wall is a box with a
 * `depth`.
 */
export type Obstacle = Readonly<
  Point &
    (
      | { kind: "circle"; radius: number }
      | { kind: "wall"; width: number; height: number; depth?: number }
    )
>;

/** A point that attracts or repels the boids that have the force `beacons`. */
export interface Beacon extends Point {
  /** A positive strength attracts, and a negative one repels. */
  strength: number;
  /** How far the beacon reaches. With null, it acts everywhere. */
  range: number | null;
  /** When the beacon switches on, in seconds since the world started. */
  from: number;
  /** When the beacon switches off, in seconds since the world started. With null, it stays on. */
  until: number | null;
}

/** The boid that an event happened to, and its position at that moment. */
export interface WorldEvent<Name extends string = FlockName> extends Point {
  flock: Name;
  id: number;
}

/** The events that `FlockWorld.on` can listen for. */
export interface WorldEvents<Name extends string = FlockName> {
  /** Fires in every step in which a boid eats. `patch` is an index into `FlockWorld.food`. */
  ate: WorldEvent<Name> & { patch: number };
  /**
   * Fires when a hunter catches a boid. `predator` is the hunter's id. `by` is the hunter's flock, and is left out if
   * the hunter is one of the experiment's `predators`.
   */
  caught: WorldEvent<Name> & { predator: number; by?: string };
  /** Fires for every death: when a boid's health runs out, and also straight after `caught`. */
  died: WorldEvent<Name>;
  /**
   * Fires when a boid first enters the goal. It can fire again for that boid once the goal has been moved away from
   * it.
   */
  arrived: WorldEvent<Name>;
}

/**
 * A running world. Its flocks, food and other lists are updated in place, so a game can keep references to them.
 * Changes take effect between steps, so the same calls at the same steps always give the same result.
 *
 * `Name` is the type of `flock` in an event.
 */
export interface FlockWorld<Name extends string = FlockName> {
  readonly width: number;
  readonly height: number;
  /** The size along z, or null in a 2D world. */
  readonly depth: number | null;
  /** The length of one step, in seconds. */
  readonly dt: number;
  /** The number of steps taken so far. */
  readonly steps: number;
  /** Whether a match in this world would have ended by now. A game can ignore this, and go on stepping. */
  readonly over: boolean;
  /** Every flock by its name, including `blue`, `red` and `predators`. */
  readonly flocks: Readonly<Record<string, FlockView>>;
  readonly blue: FlockView;
  /** Null if the experiment has no red boids. */
  readonly red: FlockView | null;
  /** The hunters of the experiment's section `predators`, or null if it has none. */
  readonly predators: FlockView | null;
  /** The patches of food. `stock` is how much is left, and a patch with none is waiting to reappear. */
  readonly food: readonly { x: number; y: number; z: number; stock: number }[];
  /** The radius of every patch, and the stock of a full one. */
  readonly patch: { readonly radius: number; readonly stock: number };
  readonly obstacles: readonly Obstacle[];
  readonly beacons: readonly Readonly<Beacon>[];
  /** The place that the forces `seek` and `arrival` lead to, or null if the world has none. */
  readonly goal: Readonly<Point & { radius: number }> | null;

  /**
   * Advances the world by a frame of `seconds`, and returns the number of steps taken. Time that does not fill a
   * whole step is carried over to the next call. A slightly negative time counts as 0.
   */
  update(seconds: number): number;
  /** Takes exactly one step of `dt` seconds. To follow real time, use `update` instead. */
  step(): void;
  /** A hash of the world's current state, for checking that two worlds are in step. */
  hash(): string;
  /**
   * Works out how to centre the whole world on a screen of this size. Draw the point (x, y) at `left + scale * x`,
   * `top + scale * y`.
   */
  fit(width: number, height: number): { scale: number; left: number; top: number };

  /**
   * Adds a boid in full health, and returns its id. If no velocity is given, it gets a random one as the first boids
   * did. Throws a `RangeError` if the flock is already at the `capacity` that `createWorld` was given.
   */
  spawn(flock: string, boid: Point & { vx?: number; vy?: number; vz?: number }): number;
  /** Removes a boid, without firing `died`. Returns false if the boid was already gone. */
  remove(flock: string, id: number): boolean;
  /** Replaces a flock's genes while it flies. Any gene that `genome` leaves out goes back to its hand-tuned value. */
  setGenes(flock: string, genome: Genome): void;
  /**
   * Moves the goal, or adds one if the world has none. If `z` is left out, the goal keeps its own. The goal may lie
   * outside the world, and boids that seek it then press against the edge.
   */
  setGoal(goal: Point): void;
  /** Changes the given properties of `beacons[index]`, and keeps the rest. */
  setBeacon(index: number, beacon: Partial<Beacon>): void;
  /** Changes the given properties of `food[index]`, and keeps the rest. */
  setFood(index: number, patch: Partial<Point & { stock: number }>): void;
  /** Moves the centre of `obstacles[index]`. A coordinate that is left out stays as it is. */
  setObstacle(index: number, centre: Partial<Point>): void;
  /**
   * Takes control of a boid, which then flies at `velocity`, within its flock's speed limits. Pass null to let it
   * steer itself again. Returns false if the boid is gone.
   */
  steer(flock: string, id: number, velocity: Point | null): boolean;
  /** Does what `steer` does, for the hunter in `predators` whose id is `index`. */
  steerPredator(index: number, velocity: Point | null): void;
  /**
   * Listens for one kind of event, and returns a function that stops listening. The listener is called after the step
   * in which the event happened, so it may safely change the world.
   */
  on<Kind extends keyof WorldEvents>(
    kind: Kind,
    listener: (event: WorldEvents<Name>[Kind]) => void,
  ): () => void;
}

/**
 * The options of `createWorld`. To get them for an evolved flock, run `flockwork export RUN --table game`. That
 * prints `experiment` and `blue`, and also `red` and `flocks` if those are not hand-tuned.
 */
export interface WorldOptions {
  /**
   * The world and its flocks: a preset's name, or an object with the keys of an experiment file. By default
   * `"contest"`.
   */
  experiment?: string | object;
  /** Blue's genes, as `flockwork export RUN --table champion --json` prints them. By default the hand-tuned ones. */
  blue?: Genome;
  /** Red's genes. By default those of the experiment's key `rival`, or else the hand-tuned ones. */
  red?: Genome;
  /** The genes of any flock, by its name. */
  flocks?: Record<string, Genome>;
  /** The random seed, which decides where everything starts. By default 1. The experiment's own `seed` is not used. */
  seed?: number;
  /**
   * The most boids that each flock can have at once, which limits `spawn`. By default twice the size of the largest
   * flock. `predators` can never have more than it starts with.
   */
  capacity?: number;
  /**
   * The most seconds that one `update` plays, so that a game does not race to catch up after a pause. The rest of a
   * longer frame is dropped. By default 1. A value below one step counts as one step.
   */
  longestFrame?: number;
  /**
   * If true, each flock always starts in its own `start` area. By default blue and red swap areas on half of all
   * seeds.
   */
  ownStarts?: boolean;
}
