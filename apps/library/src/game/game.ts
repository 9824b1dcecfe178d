// This import must come first, because lab makes its schemas as it loads.
import "./no-eval.ts";
import { type Flock, type OpenWorld, PREDATORS, rowFrom } from "@flockwork/core";
import { readGenome } from "@flockwork/lab/browser";
import type * as Api from "../game-types.ts";
import type { Genome } from "../types.ts";
import { number, onlyKeys, refuse, whole } from "./arguments.ts";
import { Listeners } from "./listeners.ts";
import { checked, type SetUp, warn } from "./set-up.ts";
import { show, View } from "./view.ts";

/**
 * Frame times such as 1/144 s add up to slightly less than they should, so a step is taken if only this share of it
 * is missing.
 */
const ROUNDING = 1e-6;
/**
 * A browser's first frame can have a timestamp slightly before the game read the clock, which gives a negative frame
 * time. One that is negative by less than this many seconds counts as 0.
 */
const EARLIEST = 1;
const KEYS_2D = {
  boid: ["x", "y", "vx", "vy"],
  beacon: ["x", "y", "strength", "range", "from", "until"],
  food: ["x", "y", "stock"],
  obstacle: ["x", "y"],
};
const KEYS_3D: typeof KEYS_2D = {
  boid: [...KEYS_2D.boid, "z", "vz"],
  beacon: [...KEYS_2D.beacon, "z"],
  food: [...KEYS_2D.food, "z"],
  obstacle: [...KEYS_2D.obstacle, "z"],
};

/**
 * The labels for error messages. They are constants so that steering, which a game does in every frame, allocates
 * nothing.
 */
const STEERING = {
  any: ["steer", "steer: x", "steer: y", "steer: z"],
  predator: ["steerPredator", "steerPredator: x", "steerPredator: y", "steerPredator: z"],
};

/** The world that `createWorld` returns. Its methods are arrow functions, so that a game can pass them as callbacks. */
export class Game implements Api.FlockWorld<string> {
  readonly width: number;
  readonly height: number;
  readonly depth: number | null;
  readonly dt: number;
  readonly flocks: Record<string, View>;
  readonly blue: View;
  readonly red: View | null;
  readonly predators: View | null;
  readonly food: Api.FlockWorld["food"];
  readonly patch: Api.FlockWorld["patch"];
  readonly obstacles: Api.Obstacle[];
  readonly beacons: Api.Beacon[];
  #world: OpenWorld;
  /**
   * A getter may be called on a Proxy, such as Vue's, which cannot read private fields. So getters go through this
   * function.
   */
  private readonly current = (): OpenWorld => this.#world;
  readonly #keys: typeof KEYS_2D;
  readonly #longestFrame: number;
  /**
   * Both are in steps. `owed` is time that has not been played yet, and `behind` is how far the drawing lags the last
   * step.
   */
  readonly #clock = { owed: 0, behind: 0 };
  readonly #listeners = new Listeners(this.current);
  readonly #warned = new Set<string>();

  constructor({ world, capacity, longestFrame }: SetUp) {
    const { scenario, terrain, flocks } = world;
    this.#world = world;
    this.#longestFrame = longestFrame;
    ({ width: this.width, height: this.height, depth: this.depth, dt: this.dt } = scenario.world);
    this.#keys = this.depth === null ? KEYS_2D : KEYS_3D;
    const views = flocks.map(({ name, count }) => [
      name,
      new View(name === PREDATORS ? count : capacity),
    ]);
    this.flocks = Object.fromEntries(views);
    this.blue = this.flocks.blue;
    this.red = this.flocks.red ?? null;
    this.predators = this.flocks[PREDATORS] ?? null;
    // These stay valid when the world is rebuilt, because the new world reuses the same patch and beacon objects.
    this.food = [...world.food.patches];
    this.beacons = [...terrain.beacons];
    this.patch = { radius: scenario.food.radius, stock: scenario.food.stock };
    const things = terrain.obstacles.all.filter(({ edge }) => !edge);
    this.obstacles = things.map(({ x, y, z, radius, halfWidth, halfHeight, halfDepth }) => {
      const centre = terrain.space.placed({ x, y, z });
      const depth = halfDepth > 0 && { depth: 2 * halfDepth };
      return radius > 0
        ? { kind: "circle", ...centre, radius }
        : { kind: "wall", ...centre, width: 2 * halfWidth, height: 2 * halfHeight, ...depth };
    });
    this.#show();
  }

  get steps(): number {
    return this.current().step;
  }

  get over(): boolean {
    return this.current().over;
  }

  get goal(): Api.FlockWorld["goal"] {
    return this.current().terrain.goal;
  }

  update = (seconds: number): number => {
    const clock = this.#clock;
    if (!(typeof seconds === "number" && seconds > -EARLIEST))
      refuse("update", seconds, "the seconds of a frame, from 0");
    clock.owed +=
      Math.min(Math.max(seconds, 0), this.#longestFrame, Number.MAX_SAFE_INTEGER) / this.dt;
    let taken = 0;
    for (; clock.owed >= 1 - ROUNDING; taken++) {
      clock.owed--;
      this.#advance();
    }
    // step() draws the flocks with no lag. Until the next step is taken, the lag must not grow, or they would move
    // backwards.
    clock.behind = Math.min(taken > 0 ? 1 : clock.behind, 1 - clock.owed);
    this.#show();
    return taken;
  };

  step = (ignored?: unknown): void => {
    if (typeof ignored === "number" && this.#isFirstMisuse("step"))
      warn(
        `step() takes no time: it is always one step of ${this.dt} s. For a frame, call update(seconds).`,
      );
    this.#clock.behind = 0;
    this.#advance();
    this.#show();
  };

  hash = (): string => this.#world.hash();

  fit = (width: number, height: number): ReturnType<Api.FlockWorld["fit"]> => {
    const scale = Math.min(
      number("fit: width", width, 0) / this.width,
      number("fit: height", height, 0) / this.height,
    );
    return {
      scale,
      left: (width - scale * this.width) / 2,
      top: (height - scale * this.height) / 2,
    };
  };

  spawn: Api.FlockWorld["spawn"] = (name, boid) => {
    const { count, capacity: room } = this.#flock("spawn", name);
    onlyKeys("spawn", boid, this.#keys.boid);
    const [x, y] = [number("spawn: x", boid.x), number("spawn: y", boid.y)];
    const aimed = boid.vx !== undefined || boid.vy !== undefined || boid.vz !== undefined;
    const [z, vz] = [this.#z("spawn: z", boid.z), number("spawn: vz", boid.vz ?? 0)];
    const [vx, vy] = [number("spawn: vx", boid.vx ?? 0), number("spawn: vy", boid.vy ?? 0)];
    if (count >= this.flocks[name].id.length)
      throw new RangeError(
        `spawn: ${name} is full, at ${count} boids. ${name === PREDATORS ? "Hunters that come and go belong under flocks, with the key hunts." : "Give createWorld a larger capacity."}`,
      );
    if (count >= room) this.#world = this.#world.rebuilt();
    const [world, flock] = [this.#world, this.#flock("spawn", name)];
    const row = world.spawn(flock, { x, y, z });
    if (aimed) [flock.vx[row], flock.vy[row], flock.vz[row]] = [vx, vy, vz];
    show(this.flocks[name], flock, world.terrain, this.#clock, row);
    return flock.id[row];
  };

  remove = (name: string, id: number): boolean => {
    const flock = this.#flock("remove", name);
    const row = rowFrom(flock, whole("remove: id", id, 0, Number.MAX_SAFE_INTEGER));
    if (row >= flock.count || flock.id[row] !== id) return false;
    this.#world.remove(flock, row);
    show(this.flocks[name], flock, this.#world.terrain, this.#clock, row);
    return true;
  };

  setGenes = (name: string, genome: Genome): void => {
    const world = this.#world;
    this.#flock("setGenes", name);
    const alleles = checked(() => readGenome(genome, world.given, name));
    this.#world = world.rebuilt({ ...world.fixture.genomes, [name]: [alleles] });
  };

  setGoal = (goal: Api.Point): void => {
    const x = number("setGoal: x", goal?.x);
    const y = number("setGoal: y", goal?.y);
    const world = this.#world;
    const z = this.#z("setGoal: z", goal.z ?? world.terrain.goal?.z);
    if (world.terrain.goal) world.moveGoal(x, y, z);
    else {
      world.addGoal(world.terrain.space.placed({ x, y, z }));
      this.#world = world.rebuilt();
    }
    // Any object with an x and a y may stand for the goal, so its other keys cannot be refused.
    if ("radius" in goal && goal.radius !== this.goal?.radius && this.#isFirstMisuse("setGoal"))
      warn("setGoal() does not change the goal's radius. Set goal.radius in the experiment.");
  };

  setBeacon = (index: number, change: Partial<Api.Beacon>): void => {
    const beacon = this.beacons[whole("setBeacon: index", index, 0, this.beacons.length - 1)];
    onlyKeys("setBeacon", change, this.#keys.beacon);
    const x = number("setBeacon: x", change.x ?? beacon.x);
    const y = number("setBeacon: y", change.y ?? beacon.y);
    const z = this.#z("setBeacon: z", change.z ?? beacon.z);
    const strength = number("setBeacon: strength", change.strength ?? beacon.strength);
    const { range = beacon.range, from = beacon.from, until = beacon.until } = change;
    number("setBeacon: range", range ?? 0, 0);
    number("setBeacon: from", from, 0);
    number("setBeacon: until", until ?? 0, 0);
    beacon.range = range;
    beacon.from = from;
    beacon.until = until;
    beacon.x = x;
    beacon.y = y;
    if (this.depth !== null) beacon.z = z;
    beacon.strength = strength;
  };

  setFood: Api.FlockWorld["setFood"] = (index, change) => {
    const patch = this.food[whole("setFood: index", index, 0, this.food.length - 1)];
    onlyKeys("setFood", change, this.#keys.food, patch);
    this.#world.placeFood(
      index,
      number("setFood: x", change.x ?? patch.x),
      number("setFood: y", change.y ?? patch.y),
      this.#z("setFood: z", change.z ?? patch.z),
      number("setFood: stock", change.stock ?? patch.stock, 0),
    );
  };

  setObstacle = (index: number, change: Partial<Api.Point>): void => {
    const obstacle =
      this.obstacles[whole("setObstacle: index", index, 0, this.obstacles.length - 1)];
    onlyKeys("setObstacle", change, this.#keys.obstacle, obstacle);
    const x = number("setObstacle: x", change.x ?? obstacle.x);
    const y = number("setObstacle: y", change.y ?? obstacle.y);
    const z = this.#z("setObstacle: z", change.z ?? obstacle.z);
    const centre = this.#world.terrain.space.placed({ x, y, z });
    Object.assign(obstacle, centre);
    this.#world.moveObstacle(index, centre);
  };

  steer = (name: string, id: number, velocity: Api.Point | null): boolean =>
    this.#steer(STEERING.any, name, whole("steer: id", id, 0, Number.MAX_SAFE_INTEGER), velocity);

  steerPredator = (index: number, velocity: Api.Point | null): void => {
    whole(
      "steerPredator: index",
      index,
      0,
      (this.#world.flockNamed(PREDATORS)?.tally.born ?? 0) - 1,
    );
    this.#steer(STEERING.predator, PREDATORS, index, velocity);
  };

  on: Api.FlockWorld<string>["on"] = (kind, listener) => this.#listeners.add(kind, listener);

  /** Checks a z coordinate. It is 0 in a 2D world, and half the depth by default in a 3D one. */
  #z(what: string, given?: number): number {
    return this.depth === null ? 0 : number(what, given ?? this.depth / 2);
  }

  #flock(call: string, name: string): Flock {
    const flock = this.#world.flockNamed(name);
    if (flock) return flock;
    const names = Object.keys(this.flocks).join(" or ");
    if (name !== null && typeof name === "object")
      throw new TypeError(
        `${call}: give the flock's name, such as "blue", and not the flock itself.`,
      );
    return refuse(call, name, this.red ? names : `${names}, as this world has no red`);
  }

  #steer([call, x, y, z]: string[], name: string, id: number, velocity: Api.Point | null): boolean {
    const flock = this.#flock(call, name);
    const row = rowFrom(flock, id);
    if (velocity !== null) {
      number(x, velocity?.x);
      number(y, velocity.y);
      this.#z(z, velocity.z);
    }
    if (row >= flock.count || flock.id[row] !== id) return false;
    flock.tally.steered = true;
    flock.steered[row] = Number(velocity !== null);
    if (velocity === null) return true;
    flock.givenX[row] = velocity.x;
    flock.givenY[row] = velocity.y;
    if (this.depth !== null) flock.givenZ[row] = velocity.z ?? 0;
    return true;
  }

  #advance(): void {
    this.#world.advance();
    if (!this.#listeners.hasEvents) return;
    this.#show();
    this.#listeners.dispatch();
  }

  #show(): void {
    const { flocks, terrain } = this.#world;
    for (const flock of flocks) show(this.flocks[flock.name], flock, terrain, this.#clock);
  }

  /** A game may make the same mistake in every frame, so each method warns only the first time. */
  #isFirstMisuse(method: string): boolean {
    if (this.#warned.has(method)) return false;
    this.#warned.add(method);
    return true;
  }
}
