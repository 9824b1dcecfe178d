import { NEAREST, WRAP } from "../kernel/features.ts";
import type { Memory } from "../kernel/memory.ts";
import { Request } from "../kernel/request.ts";
import type { Task } from "../kernel/routine.ts";
import { Scan } from "../kernel/scan.ts";
import { Points } from "../kernel/tables.ts";
import { sum } from "../math/portable-math.ts";
import type { FlockConfig, FlockName, PredatorConfig, Scenario } from "../scenario/scenario.ts";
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
  readonly prey: Points;
  readonly caught: Catch[] = [];
  /** They bring `prey` up to date. */
  readonly gathering: Task[];
  /** They let each hungry predator take the health of the nearest boid in reach. */
  readonly tasks: Task[];
  /** For each predator, the step from which it can catch again. */
  readonly hungryAt: Float64Array;

  /** `bury` is called after a step in which any boid was caught. */
  constructor(
    memory: Memory,
    private readonly config: PredatorConfig,
    private readonly flocks: Flock[],
    private readonly surroundings: Surroundings,
    bury: () => void,
  ) {
    const { width, height, wraps } = surroundings.terrain.space;
    const prey = new Points(memory, sum(flocks.map(({ capacity }) => capacity)));
    const features = NEAREST | (wraps ? WRAP : 0);
    const reach = new Scan(memory, surroundings.predators, prey, {
      features,
      range: config.reach,
      pushRange: 0,
      width,
      height,
    });
    this.prey = prey;
    this.hungryAt = new Float64Array(config.count);
    const columns = surroundings.quirks.stillPrey ? 2 : 4;
    this.gathering = flocks.map(
      (from, appends) => new Request(memory, "copy", { from, to: prey, appends, columns }),
    );
    this.tasks = [...this.gathering, reach.request, () => this.strike(reach) && bury()];
  }

  get over(): boolean {
    return this.caught.length >= (this.config.catches ?? Number.POSITIVE_INFINITY);
  }

  /** Returns whether any predator caught a boid. */
  private strike(reach: Scan): boolean {
    const { caught } = this;
    const { predators, clock, terrain, config } = this.surroundings;
    const { obstacles } = terrain;
    const before = caught.length;
    for (let i = 0; i < predators.count; i++) {
      const nearest = reach.nearest[i];
      if (nearest < 0 || clock.step < this.hungryAt[i] || this.over) continue;
      const [blue, red] = this.flocks;
      const [flock, row] = nearest < blue.count ? [blue, nearest] : [red, nearest - blue.count];
      const lunge = Object.assign(new Path(), {
        x: predators.x[i],
        y: predators.y[i],
        dx: reach.nearestX[i],
        dy: reach.nearestY[i],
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
      this.hungryAt[i] = clock.step + Math.round(this.config.rest / config.dt);
    }
    return caught.length > before;
  }
}
