import { withEvolvedNumbers } from "../forces/genes.ts";
import { type Calls, Kernel } from "../kernel/kernel.ts";
import { perform, Routine, type Task } from "../kernel/routine.ts";
import type { Catch } from "../life/hunt.ts";
import { placeFlocks } from "../life/start.ts";
import { drawnFor } from "../scenario/keys.ts";
import { sectionNames, sectionOf, withSection } from "../scenario/roster.ts";
import { type Fixture, type FlockName, type Scenario, stepsOf } from "../scenario/scenario.ts";
import { type Terrain, terrainOf } from "../space/terrain.ts";
import type { Flock } from "../state/flock.ts";
import type { Food } from "../state/food.ts";
import { PersistentState } from "../state/persistent-state.ts";
import { type BuildOptions, buildParts, type FlockParts, type Parts } from "./parts.ts";
import { sensing, stepping } from "./step.ts";

/** Increase this whenever the same scenario, genomes and seed would give other bits than before. */
export const ENGINE_VERSION = 1;

/**
 * The scenario with the numbers that the seed draws and that genes set. A flock's numbers are the same for all its
 * boids, so its first genome sets them.
 */
function asPlayed(given: Scenario, { seed, genomes }: Fixture): Scenario {
  return sectionNames(given).reduce(
    (scenario, name) => {
      const section = sectionOf(scenario, name);
      const own = withEvolvedNumbers(section, scenario.define, genomes?.[name]?.[0]);
      return own === section ? scenario : withSection(scenario, name, own);
    },
    drawnFor(given, seed),
  );
}

/** The state of one match. Between steps, every flock's senses describe the present state. */
export class World {
  /** The scenario with the numbers that were drawn for this seed, and those that genes set. */
  readonly scenario: Scenario;
  readonly terrain: Terrain;
  /** In the order of the roster, so blue is the first. */
  readonly flocks: Flock[];
  readonly food: Food;
  readonly parts: Parts;
  protected readonly persistent: PersistentState;
  private readonly calls: Calls;
  private readonly routine: Routine;
  private readonly steps: number;
  private measuredAt = -1;

  /**
   * A kernel serves one world at a time, so the kernel's previous world must not be used again. Given a `persistent`
   * state, the world carries on from that instead of placing new flocks.
   */
  constructor(
    given: Scenario,
    readonly fixture: Fixture,
    readonly kernel: Kernel = new Kernel(),
    options: Partial<BuildOptions> = {},
  ) {
    const scenario = asPlayed(given, fixture);
    this.scenario = scenario;
    const { terrain = terrainOf(scenario, fixture.seed), persistent = new PersistentState() } =
      options;
    const { capacityOf, inspected = false, recorded, window } = options;
    [this.parts, this.calls, this.routine] = kernel.build((memory, calls) => {
      const parts = buildParts(memory, calls, scenario, fixture, {
        terrain,
        persistent,
        capacityOf,
        inspected,
        recorded,
        window,
      });
      const tasks = stepping(memory, parts, capacityOf !== undefined);
      return [parts, calls, new Routine(memory, calls, tasks)] as const;
    });
    this.terrain = terrain;
    this.persistent = persistent;
    this.steps = stepsOf(scenario.world);
    this.flocks = this.parts.byFlock.map(({ flock }) => flock);
    this.food = this.parts.food;
    if (options.persistent) return;
    this.parts.feeding.regrow();
    if (this.parts.forecast) this.parts.forecast.start();
    else placeFlocks(this.flocks, scenario, terrain, fixture);
    this.sense();
  }

  get step(): number {
    return this.parts.surroundings.clock.step;
  }

  /** A match also ends once nobody is left but hunters with nothing to eat. */
  get over(): boolean {
    if (this.step >= this.steps) return true;
    for (const hunt of this.parts.hunts) if (hunt.over) return true;
    for (const flock of this.flocks) if (flock.count > 0 && this.canGoOn(flock)) return false;
    return true;
  }

  get caught(): Catch[] {
    return this.parts.caught;
  }

  /** One step, as step.ts lists it. */
  advance(): void {
    this.routine.run();
  }

  /** Senses anew, after boids or patches have been moved from outside, and starts the memory of any new boid. */
  sense(): void {
    const { feeding, byFlock, flockTargets } = this.parts;
    feeding.list();
    this.measuredAt = -1;
    for (const flock of this.flocks) flock.safeDistance.fill(0);
    this.perform(sensing(this.parts));
    for (const { flock, steering } of byFlock) {
      if (flock.memories.size === 0 || flock.tally.started === flock.tally.born) continue;
      steering.update();
      this.perform([
        ...steering.forces.flatMap(({ starting }) => starting),
        ...flockTargets.gathering,
      ]);
      flock.tally.started = flock.tally.born;
    }
  }

  /** Does tasks between steps. */
  perform(tasks: Task[]): void {
    this.parts.sharedScans.round++;
    for (const task of tasks) perform(this.calls, task);
  }

  /** The present value of a defined measure for each boid of a flock. */
  read(flock: Flock, measure: string): Float32Array {
    const { context, definedMeasures } = this.measured(flock);
    context.refresh();
    this.perform(definedMeasures[measure].tasks);
    return definedMeasures[measure].columns[0].subarray(0, flock.count);
  }

  /** Like `partsOf`, but first brings the summaries that only measures read up to date. */
  measured(flock: Flock): FlockParts {
    if (this.measuredAt !== this.step)
      this.perform(this.parts.byFlock.flatMap(({ measuring }) => measuring));
    this.measuredAt = this.step;
    return this.partsOf(flock);
  }

  partsOf(flock: Flock): FlockParts {
    return this.parts.byFlock[flock.index];
  }

  flockNamed(name: FlockName): Flock | undefined {
    for (const flock of this.flocks) if (flock.name === name) return flock;
    return undefined;
  }

  /** A fingerprint of the present state and of every death so far. */
  hash(): string {
    return this.parts.fingerprint.of(this.step, this.flocks, this.food);
  }

  /** False for a flock of hunters that has neither prey left nor food that it can eat. */
  private canGoOn({ config, role }: Flock): boolean {
    if (!config.hunts || role.prey.length === 0 || (config.eats && this.food.patches.length > 0))
      return true;
    for (const flock of this.flocks)
      if (flock.count > 0 && role.prey.includes(flock.name)) return true;
    return false;
  }
}
