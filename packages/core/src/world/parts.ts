// Builds the parts of a world, and connects them. step.ts says in what order they act.

import { forcesOf } from "../forces/genes.ts";
import { FlockSteering } from "../forces/steering.ts";
import type { Calls } from "../kernel/kernel.ts";
import type { Memory } from "../kernel/memory.ts";
import type { Request } from "../kernel/request.ts";
import type { Task } from "../kernel/routine.ts";
import { Feeding } from "../life/feeding.ts";
import { Forecast, type ForecastOptions } from "../life/forecast.ts";
import { healthDrainOf } from "../life/health.ts";
import { type Catch, Hunt } from "../life/hunt.ts";
import { sum } from "../math/portable-math.ts";
import { type Role, rosterOf } from "../scenario/roster.ts";
import type { Fixture, Scenario } from "../scenario/scenario.ts";
import { FlockContext } from "../senses/flock-context.ts";
import { measureProgram, type Outputs, outputsOf } from "../senses/outputs.ts";
import { ProgramLoader } from "../senses/program-loader.ts";
import { Senses, type TargetSource } from "../senses/senses.ts";
import { SharedScans } from "../senses/shared-scans.ts";
import type { Summary } from "../senses/summary.ts";
import type { Terrain } from "../space/terrain.ts";
import { Flock } from "../state/flock.ts";
import { Food } from "../state/food.ts";
import type { PersistentState } from "../state/persistent-state.ts";
import type { Surroundings } from "../state/surroundings.ts";
import { fittingOf } from "../tracks/fitting.ts";
import { Fingerprint } from "./fingerprint.ts";
import { FlockTargets } from "./flock-targets.ts";
import { ObstacleTargets } from "./obstacle-targets.ts";

/** A flock with its senses and forces. */
export interface FlockParts {
  flock: Flock;
  context: FlockContext;
  steering: FlockSteering;
  /** The distance from each boid to its nearest flockmate, or its sight if that is less. */
  gaps: Float32Array;
  healthDrain: Request<"drainHealth">;
  /** The values of each measure that the scenario defines. */
  definedMeasures: Record<string, Outputs>;
  /**
   * The scans for the flock's summaries: `scans` for those that a step needs, `measuring` for those only measures
   * read.
   */
  scans: Task[];
  measuring: Task[];
}

export interface Parts {
  surroundings: Surroundings;
  /** In the order of the roster. */
  byFlock: FlockParts[];
  food: Food;
  feeding: Feeding;
  hunts: Hunt[];
  caught: Catch[];
  flockTargets: FlockTargets;
  sharedScans: SharedScans;
  obstacleTargets: ObstacleTargets;
  fingerprint: Fingerprint;
  /** Only in a match that is a window of a recording. */
  forecast?: Forecast;
  /** Takes the dead out of a flock. */
  removeDead(flock: Flock): void;
}

/** What a world is made with besides its scenario. */
export interface BuildOptions extends ForecastOptions {
  terrain: Terrain;
  persistent: PersistentState;
  /** Only for a world that a game can change: the number of boids that a flock has room for. */
  capacityOf?(role: Role): number;
  /** Whether the inspector can read the `let` parts of forces. */
  inspected: boolean;
}

/** The flocks of a new world are empty until they are placed. */
export function buildParts(
  memory: Memory,
  calls: Calls,
  scenario: Scenario,
  { seed, genomes }: Fixture,
  { terrain, persistent, capacityOf, inspected, ...forecastOptions }: BuildOptions,
): Parts {
  const { define, quirks } = scenario;
  const flocks = rosterOf(scenario).map((role, index) => {
    const memories = forcesOf(role.config, define).flatMap(
      (force) => force.programs?.().memory?.columns(terrain.space.dimensions) ?? [],
    );
    return new Flock(memory, role, index, { persistent, memories }, capacityOf?.(role));
  });
  const food = new Food(memory, scenario.food.patches, seed, persistent);
  const { clock, listeners, fingerprint, caught } = persistent.value("history", () => ({
    clock: { step: 0 },
    listeners: {} as Surroundings["listeners"],
    fingerprint: new Fingerprint(terrain.space.dimensions === 3),
    caught: [] as Catch[],
  }));
  const surroundings = { config: scenario.world, terrain, quirks, flocks, clock, listeners };
  const removeDead = (flock: Flock): void => {
    fingerprint.addDeaths(clock.step, flock);
    const { died } = listeners;
    for (let row = 0; died && row < flock.count; row++)
      if (flock.health[row] <= 0) died(flock, row);
    flock.closeUp((row) => flock.health[row] > 0);
  };

  const [flockTargets, obstacleTargets] = [
    new FlockTargets(memory, flocks),
    new ObstacleTargets(memory, terrain),
  ];
  const sharedScans = new SharedScans(memory, calls, sum(flocks.map(({ capacity }) => capacity)));
  const source: TargetSource = {
    space: terrain.space,
    flocks,
    sharedScans,
    boidsOf: (names, observers) => flockTargets.targetsOf(names, observers),
    objectsOf: (kind) => (kind === "food" ? { points: food } : obstacleTargets.targetsOf(kind)),
  };
  const feeders: { flock: Flock; food: Summary }[] = [];
  const built = flocks.map((flock) => {
    const senses = new Senses(memory, scenario, flock, source);
    const context = new FlockContext(memory, flock, senses, surroundings, seed);
    const steering = new FlockSteering(
      context,
      surroundings,
      { define, inspected },
      genomes?.[flock.name],
    );
    if (flock.config.eats) feeders.push({ flock, food: senses.summaryFor({ sense: "food" }) });
    const collides = flock.config.health.collisionDistance > 0;
    if (collides) senses.summaryFor({ sense: "neighbours" });
    const needed = senses.asked.length;
    const gaps = senses.summaryFor({ sense: "neighbours" }).read("gap");
    const definedMeasures = Object.keys(define.measures).map((name) => [
      name,
      outputsOf(context, new ProgramLoader(context), measureProgram(define, name)),
    ]);
    const healthDrain = healthDrainOf(memory, flock, gaps, scenario.world.dt);
    return {
      flock,
      context,
      steering,
      gaps,
      healthDrain,
      definedMeasures: Object.fromEntries(definedMeasures),
      needed,
    };
  });

  const fitting = fittingOf(scenario);
  const hunts = flocks.flatMap((flock) => {
    const { hunts: config } = flock.config;
    if (fitting || !config || flock.role.prey.length === 0) return [];
    const prey = flockTargets.targetsOf(flock.role.prey, flock);
    return new Hunt(memory, flock, config, prey, surroundings, { seed, caught });
  });
  const feeding = new Feeding(memory, food, scenario.food, surroundings, feeders);
  const byFlock = built.map(
    ({ flock, context, steering, gaps, healthDrain, definedMeasures, needed }): FlockParts => {
      const { senses } = context;
      const [scans, measuring] = [senses.asked.slice(0, needed), senses.asked.slice(needed)].map(
        (some) => senses.scansOf(some),
      );
      return { flock, context, steering, gaps, healthDrain, definedMeasures, scans, measuring };
    },
  );
  return {
    surroundings,
    byFlock,
    food,
    feeding,
    hunts,
    caught,
    flockTargets,
    sharedScans,
    obstacleTargets,
    fingerprint,
    forecast: fitting && new Forecast(fitting, surroundings, seed, forecastOptions),
    removeDead,
  };
}
