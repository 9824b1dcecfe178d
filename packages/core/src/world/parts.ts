// Builds the parts of a world, and connects them. step.ts says in what order they act.

import { forcesOf } from "../forces/genes.ts";
import { Helm } from "../forces/steering.ts";
import type { Calls } from "../kernel/kernel.ts";
import type { Memory } from "../kernel/memory.ts";
import type { Request } from "../kernel/request.ts";
import type { Task } from "../kernel/routine.ts";
import { Feeding } from "../life/feeding.ts";
import { Forecast, type Watching } from "../life/forecast.ts";
import { tiringOf } from "../life/health.ts";
import { type Catch, Hunt } from "../life/hunt.ts";
import { sum } from "../math/portable-math.ts";
import { type Role, rosterOf } from "../scenario/roster.ts";
import type { Fixture, Scenario } from "../scenario/scenario.ts";
import { Pool } from "../senses/pool.ts";
import { measureRule, type Reading, readingOf } from "../senses/readings.ts";
import { Context, Runner } from "../senses/runner.ts";
import { type Scene, Senses } from "../senses/senses.ts";
import type { Summary } from "../senses/summary.ts";
import type { Terrain } from "../space/terrain.ts";
import { Flock } from "../state/flock.ts";
import { Food } from "../state/food.ts";
import type { Lasting } from "../state/lasting.ts";
import type { Surroundings } from "../state/surroundings.ts";
import { fittingOf } from "../tracks/fitting.ts";
import { Company } from "./company.ts";
import { Fingerprint } from "./fingerprint.ts";
import { Scenery } from "./scenery.ts";

/** A flock with its senses and forces. */
export interface Flight {
  flock: Flock;
  runner: Runner;
  helm: Helm;
  /** The distance from each boid to its nearest flockmate, or its sight if that is less. */
  gaps: Float32Array;
  tiring: Request<"tire">;
  /** The values of each measure that the scenario defines. */
  readings: Record<string, Reading>;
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
  flights: Flight[];
  food: Food;
  feeding: Feeding;
  hunts: Hunt[];
  caught: Catch[];
  company: Company;
  pool: Pool;
  scenery: Scenery;
  fingerprint: Fingerprint;
  /** Only in a match that is a window of a recording. */
  forecast?: Forecast;
  /** Takes the dead out of a flock. */
  bury(flock: Flock): void;
}

/** What a world is made with besides its scenario. */
export interface Making extends Watching {
  terrain: Terrain;
  lasting: Lasting;
  /** Only for a world that a game can change: the number of boids that a flock has room for. */
  room?(role: Role): number;
  /** Whether the inspector can read the `let` parts of forces. */
  inspected: boolean;
}

/** The flocks of a new world are empty until they are placed. */
export function partsOf(
  memory: Memory,
  calls: Calls,
  scenario: Scenario,
  { seed, genomes }: Fixture,
  { terrain, lasting, room, inspected, ...watching }: Making,
): Parts {
  const { define, quirks } = scenario;
  const flocks = rosterOf(scenario).map((role, index) => {
    const memories = forcesOf(role.config, define).flatMap(
      (force) => force.rules?.().memory?.columns(terrain.space.dimensions) ?? [],
    );
    return new Flock(memory, role, index, { lasting, memories }, room?.(role));
  });
  const food = new Food(memory, scenario.food.patches, seed, lasting);
  const { clock, witnesses, fingerprint, caught } = lasting.value("history", () => ({
    clock: { step: 0 },
    witnesses: {} as Surroundings["witnesses"],
    fingerprint: new Fingerprint(terrain.space.dimensions === 3),
    caught: [] as Catch[],
  }));
  const surroundings = { config: scenario.world, terrain, quirks, flocks, clock, witnesses };
  const bury = (flock: Flock): void => {
    fingerprint.addDeaths(clock.step, flock);
    const { died } = witnesses;
    for (let row = 0; died && row < flock.count; row++)
      if (flock.health[row] <= 0) died(flock, row);
    flock.closeUp((row) => flock.health[row] > 0);
  };

  const [company, scenery] = [new Company(memory, flocks), new Scenery(memory, terrain)];
  const pool = new Pool(memory, calls, sum(flocks.map(({ capacity }) => capacity)));
  const scene: Scene = {
    space: terrain.space,
    flocks,
    pool,
    boidsOf: (names, observers) => company.targetsOf(names, observers),
    thingsOf: (thing) => (thing === "food" ? { points: food } : scenery.targetsOf(thing)),
  };
  const diners: { flock: Flock; food: Summary }[] = [];
  const wired = flocks.map((flock) => {
    const senses = new Senses(memory, scenario, flock, scene);
    const runner = new Runner(memory, flock, senses, surroundings, seed);
    const helm = new Helm(runner, surroundings, { define, inspected }, genomes?.[flock.name]);
    if (flock.config.eats) diners.push({ flock, food: senses.summaryFor({ sense: "food" }) });
    const collides = flock.config.health.collisionDistance > 0;
    if (collides) senses.summaryFor({ sense: "neighbours" });
    const needed = senses.asked.length;
    const gaps = senses.summaryFor({ sense: "neighbours" }).read("gap");
    const readings = Object.keys(define.measures).map((name) => [
      name,
      readingOf(runner, new Context(runner), measureRule(define, name)),
    ]);
    const tiring = tiringOf(memory, flock, gaps, scenario.world.dt);
    return { flock, runner, helm, gaps, tiring, readings: Object.fromEntries(readings), needed };
  });

  const fitting = fittingOf(scenario);
  const hunts = flocks.flatMap((flock) => {
    const { hunts: config } = flock.config;
    if (fitting || !config || flock.role.prey.length === 0) return [];
    const prey = company.targetsOf(flock.role.prey, flock);
    return new Hunt(memory, flock, config, prey, surroundings, { seed, caught });
  });
  const feeding = new Feeding(memory, food, scenario.food, surroundings, diners);
  const flights = wired.map(({ flock, runner, helm, gaps, tiring, readings, needed }): Flight => {
    const { senses } = runner;
    const [scans, measuring] = [senses.asked.slice(0, needed), senses.asked.slice(needed)].map(
      (some) => senses.scansOf(some),
    );
    return { flock, runner, helm, gaps, tiring, readings, scans, measuring };
  });
  return {
    surroundings,
    flights,
    food,
    feeding,
    hunts,
    caught,
    company,
    pool,
    scenery,
    fingerprint,
    forecast: fitting && new Forecast(fitting, surroundings, seed, watching),
    bury,
  };
}
