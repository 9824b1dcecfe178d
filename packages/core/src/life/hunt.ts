import type { Flock } from "../flock.ts";
import { NEAREST } from "../kernel/features.ts";
import type { FlockConfig, FlockName, Scenario } from "../scenario.ts";
import { Points } from "../senses/points.ts";
import { Scan } from "../senses/scan.ts";
import type { World } from "../world.ts";

export interface Catch {
  step: number;
  age: number;
  flock: FlockName;
}

/** Predators fly as a flock does, one that never tires or ages. */
export function predatorFlock({ predators, flocks: { blue } }: Scenario): FlockConfig {
  const { count, sight, view, forces, genes, settings, combine, maxForce, mass, speed } = predators;
  return {
    ...blue,
    ...{
      size: count,
      sight,
      view,
      rivalSight: sight,
      forces,
      genes,
      settings,
      combine,
      maxForce,
      mass,
      speed,
    },
    age: { speedPenalty: 0, sightPenalty: 0, viewPenalty: 0 },
    scatter: [],
    informed: 1,
  };
}

/** The boids of every flock as one set for predators to sense, and the catching of them. */
export class Hunt {
  readonly prey: Points;
  readonly caught: Catch[] = [];
  private readonly reach: Scan;
  /** For each predator, the step from which it can catch again. */
  private readonly hungryAt: Float64Array;

  constructor(
    private readonly world: World,
    readonly predators: Flock,
  ) {
    const { scenario, kernel } = world;
    this.prey = new Points(kernel, scenario.flocks.blue.size + scenario.flocks.red.size);
    this.reach = new Scan(
      kernel,
      predators,
      this.prey,
      scenario.world,
      NEAREST | world.geometry,
      scenario.predators.reach,
    );
    this.hungryAt = new Float64Array(predators.count);
  }

  get over(): boolean {
    return (
      this.caught.length >= (this.world.scenario.predators.catches ?? Number.POSITIVE_INFINITY)
    );
  }

  gatherPrey(): void {
    const { prey } = this;
    prey.count = 0;
    for (const { x, y, count } of this.world.flocks) {
      for (let i = 0; i < count; i++, prey.count++) {
        prey.x[prey.count] = x[i];
        prey.y[prey.count] = y[i];
      }
    }
  }

  /** Each hungry predator takes the health of the nearest boid in reach. Returns whether any did. */
  strike(): boolean {
    const { world, predators, reach, caught } = this;
    const before = caught.length;
    const [blue, red] = world.flocks;
    this.gatherPrey();
    world.kernel.sense(reach);
    for (let i = 0; i < predators.count && !this.over; i++) {
      const nearest = reach.nearest[i];
      if (nearest < 0 || world.step < this.hungryAt[i]) continue;
      const [flock, row] = nearest < blue.count ? [blue, nearest] : [red, nearest - blue.count];
      const shielded = world.terrain.obstacles.blocker(
        predators.x[i],
        predators.y[i],
        reach.nearestX[i],
        reach.nearestY[i],
      );
      if (shielded || flock.health[row] <= 0) continue;
      flock.health[row] = 0;
      flock.tally.caught++;
      caught.push({
        step: world.step + 1,
        age: flock.age[row],
        flock: flock === blue ? "blue" : "red",
      });
      this.hungryAt[i] =
        world.step + Math.round(world.scenario.predators.rest / world.scenario.world.dt);
    }
    return caught.length > before;
  }
}
