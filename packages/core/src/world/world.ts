import { embodied } from "../forces/genes.ts";
import { type Calls, Kernel } from "../kernel/kernel.ts";
import { perform, Routine } from "../kernel/routine.ts";
import type { Catch } from "../life/hunt.ts";
import { placeFlocks, placePredators } from "../life/start.ts";
import { drawnFor } from "../scenario/keys.ts";
import { type Fixture, type Scenario, stepsOf } from "../scenario/scenario.ts";
import { type Terrain, terrainOf } from "../space/terrain.ts";
import type { Flock } from "../state/flock.ts";
import type { Food } from "../state/food.ts";
import { type BoidFlight, type Parts, partsOf } from "./parts.ts";
import { sensing, stepping } from "./step.ts";

/** Raised whenever the same scenario, genomes and seed would give other bits than before. */
export const ENGINE_VERSION = 1;

/** A flock's numbers are the same for all its boids, so its first genome sets them. */
function asPlayed(given: Scenario, { seed, genomes }: Fixture): Scenario {
  const { flocks, ...rest } = drawnFor(given, seed);
  const [blue, red] = (["blue", "red"] as const).map((name) =>
    embodied(flocks[name], rest.define, genomes?.[name]?.[0]),
  );
  return { ...rest, flocks: { blue, red } };
}

/** The state of one match. Between steps, every flock's senses describe the present state. */
export class World {
  /** With the numbers that were drawn for this seed, and those that genes set. */
  readonly scenario: Scenario;
  readonly terrain: Terrain;
  /** Blue, then red if there is one. */
  readonly flocks: Flock[];
  readonly predators: Flock | null;
  readonly food: Food;
  protected readonly parts: Parts;
  private readonly calls: Calls;
  private readonly routine: Routine;
  private readonly steps: number;

  /** A kernel serves one world at a time: a new world ends the kernel's previous one. `open` is for a world that can be changed. */
  constructor(
    given: Scenario,
    readonly fixture: Fixture,
    readonly kernel: Kernel = new Kernel(),
    open?: { room: number; terrain?: Terrain },
  ) {
    const scenario = asPlayed(given, fixture);
    this.scenario = scenario;
    const terrain = open?.terrain ?? terrainOf(scenario, fixture.seed);
    [this.parts, this.calls, this.routine] = kernel.allot((memory, calls) => {
      const parts = partsOf(memory, scenario, fixture, terrain, open?.room);
      return [parts, calls, new Routine(memory, calls, stepping(memory, parts))] as const;
    });
    this.terrain = terrain;
    this.steps = stepsOf(scenario.world);
    this.flocks = this.parts.boids.map(({ flock }) => flock);
    this.predators = this.parts.flights[this.flocks.length]?.flock ?? null;
    this.food = this.parts.food;
    placeFlocks(this.flocks, scenario, terrain, fixture);
    if (this.predators) placePredators(this.predators, terrain, fixture.seed);
    this.sense();
  }

  get step(): number {
    return this.parts.surroundings.clock.step;
  }

  get over(): boolean {
    if (this.step >= this.steps || this.parts.hunt?.over) return true;
    for (const flock of this.flocks) if (flock.count > 0) return false;
    return true;
  }

  get caught(): Catch[] {
    return this.parts.hunt?.caught ?? [];
  }

  /** One step, as step.ts lists it. */
  advance(): void {
    this.routine.run();
  }

  /** Senses anew, after boids or patches have been moved from outside. */
  sense(): void {
    this.parts.feeding.list();
    for (const task of sensing(this.parts)) perform(this.calls, task);
  }

  /** A flock's senses, forces and strains. */
  flightOf(flock: Flock): BoidFlight {
    return this.parts.boids[this.flocks.indexOf(flock)];
  }

  /** Each force on one boid or predator by itself, before any cap. It changes nothing. */
  forcesOn(flock: Flock, row: number): { name: string; x: number; y: number }[] {
    const flight = this.parts.flights.find((one) => one.flock === flock);
    return flight?.helm.forcesOn(row, (task) => perform(this.calls, task)) ?? [];
  }

  /** A fingerprint of the present state and of every death so far. */
  hash(): string {
    const { fingerprint, flights, food } = this.parts;
    return fingerprint.of(
      this.step,
      flights.map(({ flock }) => flock),
      food,
    );
  }
}
