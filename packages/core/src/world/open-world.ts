// A world that can be changed between its steps, as a game needs.

import { Request } from "../kernel/request.ts";
import { giveAge } from "../life/age.ts";
import { flyingSpeed } from "../life/stamina.ts";
import { initialiseBoid } from "../life/start.ts";
import { length } from "../math/portable-math.ts";
import { stream } from "../math/random.ts";
import type { Fixture, Point, Scenario } from "../scenario/scenario.ts";
import type { Flock } from "../state/flock.ts";
import type { Surroundings } from "../state/surroundings.ts";
import { World } from "./world.ts";

export class OpenWorld extends World {
  /** Whether anything has been moved since the flocks last sensed. */
  private moved = true;

  /** Each flock has room to double in size. `rebuilt` makes more room. */
  constructor(
    readonly given: Scenario,
    fixture: Fixture,
    before?: OpenWorld,
  ) {
    super(given, fixture, before?.kernel, {
      capacityOf: ({ name, config }) =>
        2 * Math.max(config.size, before?.flockNamed(name)?.count ?? 0),
      terrain: before?.terrain,
      persistent: before?.persistent,
    });
    for (const { flock } of this.parts.byFlock) {
      // Genes may set the flock's own numbers, such as its sight.
      if (before && Object.keys(flock.config.ranges).length > 0) refit(flock);
      if (before) continue;
      flock.fromX.set(flock.x);
      flock.fromY.set(flock.y);
      flock.fromZ.set(flock.z);
    }
  }

  get listeners(): Surroundings["listeners"] {
    return this.parts.surroundings.listeners;
  }

  override advance(): void {
    if (this.moved) this.sense();
    this.moved = false;
    super.advance();
  }

  /** Returns the new boid's row. The flock must have room for it. */
  spawn(flock: Flock, at: Point): number {
    const random = stream(this.fixture.seed, "spawn", flock.index, flock.tally.born);
    const row = flock.append();
    initialiseBoid(flock, row, random, random(), this.terrain.space.dimensions);
    flock.place(row, this.terrain.space.confined(at));
    flock.fromX[row] = flock.x[row];
    flock.fromY[row] = flock.y[row];
    flock.fromZ[row] = flock.z[row];
    this.moved = true;
    return row;
  }

  remove(flock: Flock, row: number): void {
    flock.closeUp((other) => other !== row);
    this.moved = true;
  }

  /** A boid that this leaves outside the goal can arrive again. */
  moveGoal(x: number, y: number, z: number): void {
    const { goal, space } = this.terrain;
    if (!goal) return;
    goal.x = x;
    goal.y = y;
    if (space.depth > 0) goal.z = z;
    for (const { flock, steering } of this.parts.byFlock) {
      steering.invalidate();
      for (let row = 0; row < flock.count; row++) {
        if (!flock.arrived[row]) continue;
        const gap = length(
          space.offsetX(flock.x[row], x),
          space.offsetY(flock.y[row], y),
          space.offsetZ(flock.z[row], z),
        );
        if (gap >= goal.radius) flock.arrived[row] = 0;
      }
    }
  }

  /** An empty patch reappears elsewhere, as when it has been eaten. */
  placeFood(index: number, x: number, y: number, z: number, stock: number): void {
    const { terrain, scenario } = this;
    const patch = this.food.patches[index];
    if (stock === 0 && patch.stock > 0)
      patch.wait = Math.round(scenario.food.regrow / scenario.world.dt);
    patch.x = x;
    patch.y = y;
    patch.z = z;
    terrain.space.confine(patch);
    patch.stock = stock;
    this.moved = true;
  }

  moveObstacle(index: number, centre: Point): void {
    const { terrain, parts } = this;
    terrain.obstacles.move(index, centre);
    if (index < terrain.circles.length) Object.assign(terrain.circles[index], centre);
    parts.obstacleTargets.list();
    // The Verlet lists assume that circles do not move, so they have to be made anew.
    for (const scan of parts.byFlock.flatMap(({ scans }) => scans))
      if (scan instanceof Request) scan.set("age", 0);
    this.moved = true;
  }

  /** Adds a goal to a world that has none. The world must be rebuilt before its next step. */
  addGoal(at: Point): void {
    this.terrain.goal = { ...at, radius: this.scenario.goal.radius };
  }

  /**
   * A new world with the same state, for other genomes or a new goal, and with room for each flock to double. It
   * takes over the kernel and the terrain, so this world must not be used again.
   */
  rebuilt(genomes: Fixture["genomes"] = this.fixture.genomes): OpenWorld {
    this.persistent.save();
    return new OpenWorld(this.given, { ...this.fixture, genomes }, this);
  }
}

/** Works out each boid's sight, view and top speed again, from the flock's config. */
function refit(flock: Flock): void {
  for (let row = 0; row < flock.count; row++) {
    giveAge(flock, row, flock.age[row]);
    if (flock.perched[row] > 0) flock.topSpeed[row] = 0;
    else if (flock.config.stamina.drain > 0) flock.topSpeed[row] = flyingSpeed(flock, row);
  }
}
