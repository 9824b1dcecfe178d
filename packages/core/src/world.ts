import { Flock } from "./flock.ts";
import { Hash } from "./hash.ts";
import { Body } from "./kernel/body.ts";
import { WRAP } from "./kernel/features.ts";
import { Kernel, padded, type Room } from "./kernel/kernel.ts";
import { Food } from "./life/food.ts";
import { Survey } from "./measures/survey.ts";
import { move } from "./motion.ts";
import { type Fixture, flockNames, type Scenario, stepsOf } from "./scenario.ts";
import { connectSenses, SCANS_PER_FLOCK } from "./senses/connect.ts";
import { Points } from "./senses/points.ts";
import { Scan } from "./senses/scan.ts";
import { placeFlock, sidesOf } from "./start.ts";
import { steer, strainsOf } from "./steering.ts";

/** Raised whenever the same scenario, genomes and seed would give other bits than before. */
export const ENGINE_VERSION = 1;

function roomFor({ flocks, food }: Scenario, { genomes }: Fixture): Room {
  const { blue, red } = flocks;
  const perBoid = Flock.columns + SCANS_PER_FLOCK * Scan.columns + Survey.columns;
  const strains = (genomes?.blue?.length ?? 1) + (genomes?.red?.length ?? 1);
  return {
    cells:
      (padded(blue.size) + padded(red.size)) * perBoid +
      (padded(food.patches) + padded(0)) * Points.columns,
    requests: 2 * (SCANS_PER_FLOCK + 2) + strains * Math.max(blue.forces.length, red.forces.length),
    rows: Math.max(blue.size, red.size, food.patches),
  };
}

/** The state of one match. Between steps, every flock's senses describe the present state. */
export class World {
  step = 0;
  /** Blue, then red if there is one. */
  readonly flocks: Flock[];
  readonly food: Food;
  /** The feature that every scan in this world needs. */
  readonly geometry: number;
  private readonly scans: Scan[];
  /** Remembers the dead, whose rows are gone from the final state. */
  private readonly history = new Hash();

  /** A kernel serves one world at a time: a new world ends the kernel's previous one. */
  constructor(
    readonly scenario: Scenario,
    readonly fixture: Fixture,
    readonly kernel: Kernel = new Kernel(),
  ) {
    kernel.reset(roomFor(scenario, fixture));
    this.geometry = scenario.world.edges === "wrap" ? WRAP : 0;
    this.food = new Food(kernel, scenario, fixture.seed);
    const sides = sidesOf(scenario, fixture);
    this.flocks = flockNames(scenario).map((name, index) => {
      const flock = new Flock(kernel, scenario.flocks[name]);
      placeFlock(this, flock, sides[index]);
      return flock;
    });
    this.scans = this.flocks.flatMap((flock, index) =>
      connectSenses(this, flock, this.flocks[1 - index] ?? new Points(kernel, 0)),
    );
    for (const [index, name] of flockNames(scenario).entries()) {
      const flock = this.flocks[index];
      flock.body = new Body(kernel, flock, scenario.world);
      flock.strains = strainsOf(this, flock, fixture.genomes?.[name]);
    }
    this.sense();
  }

  get over(): boolean {
    if (this.step >= stepsOf(this.scenario.world)) return true;
    for (const flock of this.flocks) if (flock.count > 0) return false;
    return true;
  }

  /** One step. Every boid acts on what was sensed before any moved, so order never matters. */
  advance(): void {
    const { flocks, food } = this;
    for (const flock of flocks) steer(flock);
    food.feed(flocks);
    for (const flock of flocks) {
      flock.tally.boidSteps += flock.count;
      move(flock, this);
      const { collisions, starved } = this.kernel.tire(flock.body);
      flock.tally.collisions += collisions;
      if (starved) this.bury(flock);
    }
    food.regrow();
    this.step++;
    this.sense();
  }

  sense(): void {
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
    for (const flock of this.flocks) {
      hash.add(flock.count);
      for (let row = 0; row < flock.count; row++) addBoid(hash, flock, row);
    }
    for (const { x, y, stock } of this.food.patches) for (const v of [x, y, stock]) hash.add(v);
    return hash.toString();
  }

  private shortest(offset: number, size: number): number {
    return this.geometry ? offset - size * Math.round(offset / size) : offset;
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
