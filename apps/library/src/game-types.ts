// The contract of the browser entry. Lengths are in the world's own units, and y points down.

import type { Genome } from "./types.ts";

export type FlockName = "blue" | "red";

/** It has a `z` only in a world with a depth. There, a new place with none lies in the middle, and a velocity with none is level. */
export interface Point {
  x: number;
  y: number;
  z?: number;
}

/** The living are the first `count` rows of each column. Rows close up when a boid goes, and its `id` stays its own. */
export interface FlockView {
  readonly count: number;
  readonly id: ArrayLike<number>;
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  readonly vx: ArrayLike<number>;
  readonly vy: ArrayLike<number>;
  readonly health: ArrayLike<number>;
  /** Where to draw it: between its last two steps, by the time that `update` has left over. */
  readonly drawX: ArrayLike<number>;
  readonly drawY: ArrayLike<number>;
  /** All zero in a flat world. */
  readonly z: ArrayLike<number>;
  readonly vz: ArrayLike<number>;
  readonly drawZ: ArrayLike<number>;
}

/** Its place is its centre. In space a circle is a ball, and a wall is a box with a `depth`. */
export type Obstacle = Readonly<
  Point &
    (
      | { kind: "circle"; radius: number }
      | { kind: "wall"; width: number; height: number; depth?: number }
    )
>;

export interface Beacon extends Point {
  /** Negative repels. */
  strength: number;
  /** Null: it acts everywhere. */
  range: number | null;
  /** It is lit between these times, in seconds since the start. Null: it stays lit. */
  from: number;
  until: number | null;
}

/** Who it happened to, and where. */
export interface WorldEvent<Name extends string = FlockName> extends Point {
  flock: Name;
  id: number;
}

export interface WorldEvents<Name extends string = FlockName> {
  /** In every step in which a boid eats. */
  ate: WorldEvent<Name> & { patch: number };
  /** `predator` is the id of the hunter, and `by` is its flock, unless that is the section `predators`. */
  caught: WorldEvent<Name> & { predator: number; by?: string };
  /** For every death, of hunger or just after `caught`. */
  died: WorldEvent<Name>;
  /** When a boid first comes inside the goal, and again once the goal has been moved off it. */
  arrived: WorldEvent<Name>;
}

/** Its views are live. Changes take effect between steps, so the same calls at the same steps give the same hash. `Name` is that of a flock in an event. */
export interface FlockWorld<Name extends string = FlockName> {
  readonly width: number;
  readonly height: number;
  /** Null in a flat world. */
  readonly depth: number | null;
  /** Seconds in a step. */
  readonly dt: number;
  readonly steps: number;
  /** The match has ended. A game may go on stepping all the same. */
  readonly over: boolean;
  /** Every flock by its name, the three below included. */
  readonly flocks: Readonly<Record<string, FlockView>>;
  readonly blue: FlockView;
  readonly red: FlockView | null;
  readonly predators: FlockView | null;
  /** A patch with no stock is waiting to reappear. */
  readonly food: readonly { x: number; y: number; z: number; stock: number }[];
  /** The radius of every patch, and the stock of a full one. */
  readonly patch: { readonly radius: number; readonly stock: number };
  readonly obstacles: readonly Obstacle[];
  readonly beacons: readonly Readonly<Beacon>[];
  readonly goal: Readonly<Point & { radius: number }> | null;

  /** Takes as many whole steps as a frame of so many seconds completes, and returns their number. A slightly negative frame counts as 0. */
  update(seconds: number): number;
  /** Takes one step. */
  step(): void;
  hash(): string;
  /** How to draw the whole world in the middle of a screen: at `left + scale * x`, `top + scale * y`. */
  fit(width: number, height: number): { scale: number; left: number; top: number };

  /** Adds a boid in full health, and returns its id. Without a velocity it draws one, as at the start. */
  spawn(flock: string, boid: Point & { vx?: number; vy?: number; vz?: number }): number;
  /** Takes a boid out, which is no death. Returns false if it was gone already. */
  remove(flock: string, id: number): boolean;
  /** Gives a flock other genes as it flies. Genes that are not named go back to hand-tuned. */
  setGenes(flock: string, genome: Genome): void;
  setGoal(goal: Point): void;
  /** These three change what they are given of one item, by its place in its list. */
  setBeacon(index: number, beacon: Partial<Beacon>): void;
  setFood(index: number, patch: Partial<Point & { stock: number }>): void;
  setObstacle(index: number, centre: Partial<Point>): void;
  /** Holds a boid to a velocity, within its flock's speeds, until null lets it steer itself again. Returns false if it is gone. */
  steer(flock: string, id: number, velocity: Point | null): boolean;
  /** The same for one of the section `predators`. */
  steerPredator(index: number, velocity: Point | null): void;
  /** The listener is called after each step, and may change the world. Returns how to stop listening. */
  on<Kind extends keyof WorldEvents>(
    kind: Kind,
    listener: (event: WorldEvents<Name>[Kind]) => void,
  ): () => void;
}

/** `flockwork export FLOCK --table game` prints `experiment` and `blue`, and `red` and `flocks` unless those are hand-tuned. */
export interface WorldOptions {
  /** A preset's name, or an object with an experiment's keys. By default the contest. */
  experiment?: string | object;
  /** As `flockwork export RUN --table champion --json` prints it. By default hand-tuned. */
  blue?: Genome;
  red?: Genome;
  /** The same for any flock, by its name. */
  flocks?: Record<string, Genome>;
  /** Decides where everything starts. By default 1, whatever seed the experiment has for its search. */
  seed?: number;
  /** The most boids that a flock can have at once. By default twice the largest flock. The section `predators` has room only for its count. */
  capacity?: number;
  /** The most seconds that one `update` plays, and at least a step. The rest of a longer frame is dropped. By default 1. */
  longestFrame?: number;
  /** Each flock starts in its own `start`. By default the seed decides whether blue and red swap theirs, as in a match. */
  ownStarts?: boolean;
}
