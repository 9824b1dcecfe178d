import { type Flock, type OpenWorld, rowFrom } from "@flockwork/core";
import { readGenome } from "@flockwork/lab/browser";
import type * as Api from "../game-types.ts";
import type { Genome } from "../types.ts";
import { number, onlyKeys, refuse, whole } from "./arguments.ts";
import { Listeners } from "./listeners.ts";
import { checked, type SetUp, warn } from "./set-up.ts";
import { show, View } from "./view.ts";

/** Frames such as 1/144 s add up to a hair less than they should. This share of a step is forgiven. */
const ROUNDING = 1e-6;
/** A browser stamps its first frame with a time that can be a little before the game read the clock. Up to this many seconds count as none. */
const EARLIEST = 1;
const KEYS = {
  boid: ["x", "y", "vx", "vy"],
  beacon: ["x", "y", "strength", "range", "from", "until"],
  food: ["x", "y", "stock"],
  obstacle: ["x", "y"],
};

/** Its methods are bound, so that a game can hand them on. */
export class Game implements Api.FlockWorld {
  readonly width: number;
  readonly height: number;
  readonly dt: number;
  readonly blue: View;
  readonly red: View | null;
  readonly predators: View | null;
  readonly food: Api.FlockWorld["food"];
  readonly patch: Api.FlockWorld["patch"];
  readonly obstacles: Api.Obstacle[];
  readonly beacons: Api.Beacon[];
  #world: OpenWorld;
  /** A getter may be called on a Proxy, such as Vue's, which has no private fields. This function reaches them. */
  private readonly current = (): OpenWorld => this.#world;
  readonly #capacity: number;
  readonly #longestFrame: number;
  /** In steps: the time that is yet to be played, and how far short of the last step the flocks are drawn. */
  readonly #clock = { owed: 0, behind: 0 };
  readonly #listeners = new Listeners(this.current);
  #warned = false;

  constructor({ world, capacity, longestFrame }: SetUp) {
    const { scenario, terrain, flocks, predators } = world;
    this.#world = world;
    this.#capacity = capacity;
    this.#longestFrame = longestFrame;
    ({ width: this.width, height: this.height, dt: this.dt } = scenario.world);
    this.blue = new View(capacity);
    this.red = flocks[1] ? new View(capacity) : null;
    this.predators = predators && new View(predators.count);
    // A rewired world takes over the very patches and beacons.
    this.food = [...world.food.patches];
    this.beacons = [...terrain.beacons];
    this.patch = { radius: scenario.food.radius, stock: scenario.food.stock };
    this.obstacles = terrain.obstacles.all.map(({ x, y, radius, halfWidth, halfHeight }) =>
      radius > 0
        ? { kind: "circle", x, y, radius }
        : { kind: "wall", x, y, width: 2 * halfWidth, height: 2 * halfHeight },
    );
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
    // After step(), the flocks are drawn further on than the time that is owed, and must not go back.
    clock.behind = Math.min(taken > 0 ? 1 : clock.behind, 1 - clock.owed);
    this.#show();
    return taken;
  };

  step = (ignored?: unknown): void => {
    if (typeof ignored === "number" && !this.#warned) {
      this.#warned = true;
      warn(
        `step() takes no time: it is always one step of ${this.dt} s. For a frame, call update(seconds).`,
      );
    }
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
    const { count } = this.#flock("spawn", name);
    onlyKeys("spawn", boid, KEYS.boid);
    const [x, y] = [number("spawn: x", boid.x), number("spawn: y", boid.y)];
    const aimed = boid.vx !== undefined || boid.vy !== undefined;
    const [vx, vy] = [number("spawn: vx", boid.vx ?? 0), number("spawn: vy", boid.vy ?? 0)];
    if (count >= this.#capacity)
      throw new RangeError(
        `spawn: ${name} is full, at ${count} boids. Give createWorld a larger capacity.`,
      );
    if (count >= this.#world.room) this.#world = this.#world.rewired();
    const [world, flock] = [this.#world, this.#flock("spawn", name)];
    const row = world.spawn(flock, x, y);
    if (aimed) [flock.vx[row], flock.vy[row]] = [vx, vy];
    show(this[name] as View, flock, world.terrain, this.#clock, row);
    return flock.id[row];
  };

  remove = (name: Api.FlockName, id: number): boolean => {
    const flock = this.#flock("remove", name);
    const row = rowFrom(flock, whole("remove: id", id, 0, Number.MAX_SAFE_INTEGER));
    if (row >= flock.count || flock.id[row] !== id) return false;
    this.#world.remove(flock, row);
    show(this[name] as View, flock, this.#world.terrain, this.#clock, row);
    return true;
  };

  setGenes = (name: Api.FlockName, genome: Genome): void => {
    const world = this.#world;
    this.#flock("setGenes", name);
    const alleles = checked(() => readGenome(genome, world.given, name));
    this.#world = world.rewired({ ...world.fixture.genomes, [name]: [alleles] });
  };

  setGoal = (goal: Api.Point): void => {
    const x = number("setGoal: x", goal?.x);
    const y = number("setGoal: y", goal?.y);
    const world = this.#world;
    if (world.terrain.goal) world.moveGoal(x, y);
    else {
      world.addGoal(x, y);
      this.#world = world.rewired();
    }
  };

  setBeacon = (index: number, change: Partial<Api.Beacon>): void => {
    const beacon = this.beacons[whole("setBeacon: index", index, 0, this.beacons.length - 1)];
    onlyKeys("setBeacon", change, KEYS.beacon);
    const x = number("setBeacon: x", change.x ?? beacon.x);
    const y = number("setBeacon: y", change.y ?? beacon.y);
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
    beacon.strength = strength;
  };

  setFood: Api.FlockWorld["setFood"] = (index, change) => {
    const patch = this.food[whole("setFood: index", index, 0, this.food.length - 1)];
    onlyKeys("setFood", change, KEYS.food, patch);
    this.#world.placeFood(
      index,
      number("setFood: x", change.x ?? patch.x),
      number("setFood: y", change.y ?? patch.y),
      number("setFood: stock", change.stock ?? patch.stock, 0),
    );
  };

  setObstacle = (index: number, change: Partial<Api.Point>): void => {
    const obstacle =
      this.obstacles[whole("setObstacle: index", index, 0, this.obstacles.length - 1)];
    onlyKeys("setObstacle", change, KEYS.obstacle, obstacle);
    const x = number("setObstacle: x", change.x ?? obstacle.x);
    const y = number("setObstacle: y", change.y ?? obstacle.y);
    Object.assign(obstacle, { x, y });
    this.#world.moveObstacle(index, x, y);
  };

  steerPredator = (index: number, velocity: Api.Point | null): void => {
    whole("steerPredator: index", index, 0, (this.predators?.count ?? 0) - 1);
    const { steered, givenX, givenY } = this.#world.predators as Flock;
    if (velocity !== null) {
      const y = number("steerPredator: y", velocity?.y);
      givenX[index] = number("steerPredator: x", velocity.x);
      givenY[index] = y;
    }
    steered[index] = Number(velocity !== null);
  };

  on: Api.FlockWorld["on"] = (kind, listener) => this.#listeners.add(kind, listener);

  #flock(call: string, name: Api.FlockName): Flock {
    const flock = this.#world.flocks[name === "blue" ? 0 : name === "red" ? 1 : 2];
    return flock ?? refuse(call, name, this.red ? "blue or red" : "blue, as this world has no red");
  }

  #advance(): void {
    this.#world.advance();
    if (!this.#listeners.hasNews) return;
    this.#show();
    this.#listeners.tell();
  }

  #show(): void {
    const { flocks, predators, terrain } = this.#world;
    show(this.blue, flocks[0], terrain, this.#clock);
    if (this.red) show(this.red, flocks[1], terrain, this.#clock);
    if (this.predators && predators) show(this.predators, predators, terrain, this.#clock);
  }
}
