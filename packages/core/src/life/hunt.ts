import type { Column, Memory } from "../kernel/memory.ts";
import { Request } from "../kernel/request.ts";
import type { Task } from "../kernel/routine.ts";
import { Points } from "../kernel/tables.ts";
import { sum } from "../math/portable-math.ts";
import type { FlockConfig, FlockName, PredatorConfig, Scenario } from "../scenario/scenario.ts";
import { columnOf, type Targets } from "../senses/question.ts";
import { Summary } from "../senses/summary.ts";
import { Path } from "../space/obstacles.ts";
import type { Flock } from "../state/flock.ts";
import type { Surroundings } from "../state/surroundings.ts";

export interface Catch {
  step: number;
  age: number;
  flock: FlockName;
}

/** A predator's health, which never changes. */
export const PREDATOR_HEALTH = 100;

/** The largest step that a column can hold. */
const LAST_STEP = 0x7fff_ffff;

/** Predators fly as a flock does, one that never tires or ages. */
export function predatorFlock({ predators, flocks: { blue }, quirks }: Scenario): FlockConfig {
  const max = quirks.predatorsLikeBlue ? blue.health.max : PREDATOR_HEALTH;
  return {
    ...predators,
    size: predators.count,
    evolve: false,
    frozen: [],
    ranges: {},
    cues: [],
    rivalSight: predators.sight,
    foodSight: (quirks.predatorsLikeBlue ? blue : predators).foodSight,
    link: null,
    informed: 1,
    start: { x: null, y: null, width: 0, height: 0 },
    health: { max, drain: 0, collisionDrain: 0, collisionDistance: 0 },
    age: { speedPenalty: 0, sightPenalty: 0, viewPenalty: 0 },
    stamina: { drain: 0, restore: 0, exhausted: 1 },
    perch: { duration: 0, height: 0 },
    scatter: [],
  };
}

/** The boids of every flock as one set for predators to sense, and the catching of them. */
export class Hunt {
  readonly prey: Targets;
  /** They bring `prey` up to date. There is one for each flock and each column that anything reads. */
  readonly gathering: Task[] = [];
  /** They let each hungry predator take the health of the nearest boid in reach. */
  readonly tasks: Task[];
  private readonly gathered = new Map<string, Column>();

  /** `bury` is called after a step in which any boid was caught. */
  constructor(
    private readonly memory: Memory,
    private readonly config: PredatorConfig,
    private readonly flocks: Flock[],
    private readonly predators: Flock,
    private readonly surroundings: Surroundings,
    readonly caught: Catch[],
    bury: () => void,
  ) {
    this.prey = {
      points: new Points(memory, sum(flocks.map(({ capacity }) => capacity))),
      speed: Math.max(...flocks.map((flock) => flock.config.speed.max)),
      column: (name) => this.gather(name),
    };
    const { space } = surroundings.terrain;
    const reach = new Summary(memory, {
      observers: predators,
      targets: this.prey,
      space,
      range: config.reach,
    });
    const nearest = {
      row: reach.read("nearest"),
      x: reach.read("nearestX"),
      y: reach.read("nearestY"),
    };
    const scan = reach.scan();
    this.tasks = [...this.gathering, scan, () => this.strike(nearest) && bury()];
  }

  get over(): boolean {
    return this.caught.length >= (this.config.catches ?? Number.POSITIVE_INFINITY);
  }

  private gather(name: string): Column | undefined {
    const { memory, flocks, gathered, gathering } = this;
    const to = this.prey.points;
    if (this.surroundings.quirks.stillPrey && (name === "vx" || name === "vy")) return undefined;
    if (gathered.has(name)) return gathered.get(name);
    const column = to.column(name) ?? memory.floats(to.capacity);
    for (const [appends, from] of flocks.entries()) {
      const [source, target] = [columnOf(memory, { points: from }, name), column].map(
        (one) => one.byteOffset,
      );
      gathering.push(new Request(memory, "copy", { from, source, to, target, appends }));
    }
    gathered.set(name, column);
    return column;
  }

  /** Returns whether any predator caught a boid. */
  private strike(reach: Record<"row" | "x" | "y", Column>): boolean {
    const { caught, predators } = this;
    const { clock, terrain, config } = this.surroundings;
    const { obstacles } = terrain;
    const before = caught.length;
    for (let i = 0; i < predators.count; i++) {
      const nearest = reach.row[i];
      if (nearest < 0 || clock.step < predators.hungryAt[i] || this.over) continue;
      const [blue, red] = this.flocks;
      const [flock, row] = nearest < blue.count ? [blue, nearest] : [red, nearest - blue.count];
      const lunge = Object.assign(new Path(), {
        x: predators.x[i],
        y: predators.y[i],
        dx: reach.x[i],
        dy: reach.y[i],
      });
      const among = obstacles.within({ reach: 1.001 * this.config.reach }).of(lunge);
      if (obstacles.blocker(among, lunge) || flock.health[row] <= 0) continue;
      flock.health[row] = 0;
      flock.tally.caught++;
      this.surroundings.witnesses.caught?.(flock, row, i);
      caught.push({
        step: clock.step + 1,
        age: flock.age[row],
        flock: flock === blue ? "blue" : "red",
      });
      predators.hungryAt[i] = Math.min(
        LAST_STEP,
        clock.step + Math.round(this.config.rest / config.dt),
      );
    }
    return caught.length > before;
  }
}
