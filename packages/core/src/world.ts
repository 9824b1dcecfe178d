import { Flock } from "./flock.ts";
import { Hash } from "./hash.ts";
import { Body } from "./kernel/body.ts";
import { WRAP } from "./kernel/features.ts";
import { Kernel } from "./kernel/kernel.ts";
import { countArrivals } from "./life/arrivals.ts";
import { Food } from "./life/food.ts";
import { Hunt, predatorFlock } from "./life/hunt.ts";
import { perch } from "./life/perching.ts";
import { spendStamina } from "./life/stamina.ts";
import { move, settle } from "./motion.ts";
import { roomFor } from "./room.ts";
import { type Fixture, flockNames, type Scenario, stepsOf } from "./scenario.ts";
import { connectSenses, planSenses } from "./senses/connect.ts";
import { Points } from "./senses/points.ts";
import type { Scan } from "./senses/scan.ts";
import { placeFlock, placePredators, sidesOf } from "./start.ts";
import { steer, wireForces } from "./steering.ts";
import { type Terrain, terrainOf } from "./terrain/terrain.ts";

/** Raised whenever the same scenario, genomes and seed would give other bits than before. */
export const ENGINE_VERSION = 1;

/** The state of one match. Between steps, every flock's senses describe the present state. */
export class World {
  step = 0;
  /** Blue, then red if there is one. */
  readonly flocks: Flock[];
  readonly hunt: Hunt | null;
  readonly terrain: Terrain;
  readonly food: Food;
  /** The feature that every scan in this world needs. */
  readonly geometry: number;
  /** The flocks, and the predators if there are any. */
  private readonly movers: Flock[];
  private readonly scans: Scan[];
  private readonly steps: number;
  /** Remembers the dead, whose rows are gone from the final state. */
  private readonly history = new Hash();

  /** A kernel serves one world at a time: a new world ends the kernel's previous one. */
  constructor(
    readonly scenario: Scenario,
    readonly fixture: Fixture,
    readonly kernel: Kernel = new Kernel(),
  ) {
    const names = flockNames(scenario);
    const configs = names.map((name) => scenario.flocks[name]);
    if (scenario.predators.count > 0) configs.push(predatorFlock(scenario));
    const plans = configs.map((config, i) =>
      planSenses(config, scenario.food.radius, i === names.length),
    );
    const genomes = names.map((name) => fixture.genomes?.[name]);
    kernel.reset(
      roomFor(
        scenario,
        configs.map((config, i) => ({
          config,
          scans: plans[i].length,
          strains: genomes[i]?.length ?? 1,
        })),
      ),
    );

    this.steps = stepsOf(scenario.world);
    this.geometry = scenario.world.edges === "wrap" ? WRAP : 0;
    this.terrain = terrainOf(scenario, fixture.seed);
    this.food = new Food(this);
    this.movers = configs.map((config) => new Flock(kernel, config));
    this.flocks = this.movers.slice(0, names.length);
    for (const [i, side] of sidesOf(scenario, fixture).entries())
      placeFlock(this, this.flocks[i], side);
    const hunters = this.movers[names.length];
    if (hunters) placePredators(this, hunters);
    this.hunt = hunters ? new Hunt(this, hunters) : null;
    this.hunt?.gatherPrey();

    const nobody = new Points(kernel, 0);
    const circles = this.circleCentres();
    this.scans = this.movers.flatMap((flock, i) => {
      const rivals = (flock === hunters ? this.hunt?.prey : this.flocks[1 - i]) ?? nobody;
      const predators = (flock !== hunters && hunters) || nobody;
      const scans = connectSenses(this, flock, plans[i], {
        neighbours: flock,
        food: this.food.stocked,
        rivals,
        predators,
        circles,
      });
      flock.body = new Body(kernel, flock, scenario.world);
      wireForces(this, flock, genomes[i]);
      return scans;
    });
    this.sense();
  }

  get over(): boolean {
    if (this.step >= this.steps || this.hunt?.over) return true;
    for (const flock of this.flocks) if (flock.count > 0) return false;
    return true;
  }

  /** One step. Every boid acts on what was sensed before any moved, so order never matters. */
  advance(): void {
    const { flocks, movers, food } = this;
    for (const flock of movers) steer(flock);
    food.feed(flocks);
    for (const flock of movers) move(flock, this);
    for (const flock of flocks) this.live(flock);
    if (this.hunt?.strike()) for (const flock of flocks) this.bury(flock);
    food.regrow();
    this.step++;
    this.sense();
  }

  sense(): void {
    this.hunt?.gatherPrey();
    for (const scan of this.scans) this.kernel.sense(scan);
  }

  /** The shortest way from one x to another, which may cross a wrapping edge. */
  offsetX(from: number, to: number): number {
    return this.shortest(to - from, this.scenario.world.width);
  }

  offsetY(from: number, to: number): number {
    return this.shortest(to - from, this.scenario.world.height);
  }

  /** A fingerprint of the present state and of every death so far. */
  hash(): string {
    const hash = this.history.copy();
    hash.add(this.step);
    for (const flock of this.movers) {
      hash.add(flock.count);
      for (let row = 0; row < flock.count; row++) addBoid(hash, flock, row);
    }
    for (const { x, y, stock } of this.food.patches) for (const v of [x, y, stock]) hash.add(v);
    return hash.toString();
  }

  private shortest(offset: number, size: number): number {
    return this.geometry ? offset - size * Math.round(offset / size) : offset;
  }

  private circleCentres(): Points {
    const { width, height, edges } = this.scenario.world;
    const centres = new Points(this.kernel, this.terrain.circles.length);
    for (const { x, y } of this.terrain.circles) {
      centres.x[centres.count] = settle(x, width, edges);
      centres.y[centres.count++] = settle(y, height, edges);
    }
    return centres;
  }

  private live(flock: Flock): void {
    const { tally, config } = flock;
    const { world } = this.scenario;
    tally.boidSteps += flock.count;
    if (config.stamina.drain > 0) spendStamina(flock, world.dt);
    if (config.perch.duration > 0) perch(flock, world);
    if (this.terrain.goal) countArrivals(flock, this, this.terrain.goal);
    const { collisions, starved } = this.kernel.tire(flock.body);
    tally.collisions += collisions;
    if (starved) this.bury(flock);
  }

  private bury(flock: Flock): void {
    this.history.add(this.step);
    for (let row = 0; row < flock.count; row++) {
      if (flock.health[row] <= 0) addBoid(this.history, flock, row);
    }
    flock.removeDead();
  }
}

function addBoid(hash: Hash, { id, x, y, vx, vy, health }: Flock, row: number): void {
  for (const column of [id, x, y, vx, vy, health]) hash.add(column[row]);
}
