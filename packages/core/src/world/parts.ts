// Makes the parts of a world, and wires them together. step.ts says in what order they act.

import { forcesOf } from "../forces/genes.ts";
import { Helm } from "../forces/steering.ts";
import type { Memory } from "../kernel/memory.ts";
import type { Request } from "../kernel/request.ts";
import { Points } from "../kernel/tables.ts";
import { Feeding } from "../life/feeding.ts";
import { tiringOf } from "../life/health.ts";
import { type Catch, Hunt, predatorFlock } from "../life/hunt.ts";
import {
  type Fixture,
  type FlockConfig,
  flockNames,
  type Genome,
  type Scenario,
} from "../scenario/scenario.ts";
import type { Targets } from "../senses/question.ts";
import { measureRule, type Reading, readingOf } from "../senses/readings.ts";
import { Context, Runner } from "../senses/runner.ts";
import { type Sense, Senses } from "../senses/senses.ts";
import type { Terrain } from "../space/terrain.ts";
import { Flock } from "../state/flock.ts";
import { Food } from "../state/food.ts";
import type { Lasting } from "../state/lasting.ts";
import type { Surroundings } from "../state/surroundings.ts";
import { Fingerprint } from "./fingerprint.ts";
import { Scenery } from "./scenery.ts";

/** A flock, or the predators, with its senses and forces. */
export interface Flight {
  flock: Flock;
  runner: Runner;
  helm: Helm;
}

/** A flock of boids also eats and tires. */
export interface BoidFlight extends Flight {
  /** The distance from each boid to its nearest flockmate, or its sight if that is less. */
  gaps: Float32Array;
  tiring: Request<"tire">;
  /** Of the measures that the scenario defines. */
  readings: Record<string, Reading>;
}

export interface Parts {
  surroundings: Surroundings;
  /** Blue, then red if there is one. */
  boids: BoidFlight[];
  /** The same, and then the predators if there are any. */
  flights: Flight[];
  /** They bring every flock's summaries up to date. */
  scans: Request<"scan">[];
  food: Food;
  feeding: Feeding;
  hunt: Hunt | null;
  scenery: Scenery;
  fingerprint: Fingerprint;
  /** Takes the dead out of a flock. */
  bury(flock: Flock): void;
}

/** What a world is made with besides its scenario. */
export interface Making {
  terrain: Terrain;
  lasting: Lasting;
  /** In a world that can be changed: the boids that each flock has room for. */
  room?: number;
  /** The named parts of forces can be read. */
  inspected: boolean;
}

/** The flocks of a new world are empty until they are placed. */
export function partsOf(
  memory: Memory,
  scenario: Scenario,
  fixture: Fixture,
  making: Making,
): Parts {
  const { terrain, lasting, room, inspected } = making;
  const { define, quirks } = scenario;
  const flockOf = (name: string, config: FlockConfig, capacity?: number): Flock => {
    const memories = forcesOf(config, define).flatMap(
      (force) => force.rules?.().memory?.columns ?? [],
    );
    return new Flock(memory, config, { name, lasting, memories }, capacity);
  };
  const names = flockNames(scenario);
  const flocks = names.map((name) => flockOf(name, scenario.flocks[name], room));
  const predators =
    scenario.predators.count > 0 ? flockOf("predators", predatorFlock(scenario)) : null;
  const nobody = new Points(memory, 0);
  const food = new Food(memory, scenario.food.patches, fixture.seed, lasting);
  const { clock, witnesses, fingerprint, caught } = lasting.value("history", () => ({
    clock: { step: 0 },
    witnesses: {} as Surroundings["witnesses"],
    fingerprint: new Fingerprint(),
    caught: [] as Catch[],
  }));
  const surroundings = {
    config: scenario.world,
    terrain,
    quirks,
    predators: predators ?? nobody,
    clock,
    witnesses,
  };

  const bury = (flock: Flock): void => {
    fingerprint.addDeaths(clock.step, flock);
    const { died } = witnesses;
    for (let row = 0; died && row < flock.count; row++)
      if (flock.health[row] <= 0) died(flock, row);
    flock.closeUp((row) => flock.health[row] > 0);
  };
  const hunt =
    predators &&
    new Hunt(memory, scenario.predators, flocks, predators, surroundings, caught, () =>
      flocks.forEach(bury),
    );

  const scenery = new Scenery(memory, terrain);
  const flying = (flock?: Flock | null): Targets =>
    flock ? { points: flock, speed: flock.config.speed.max } : { points: nobody };
  const flightOf = (
    name: string,
    flock: Flock,
    rivals: Targets,
    genomes?: readonly Genome[],
  ): Flight => {
    const hunts = flock === predators;
    const targetsOf = (sense: Sense): Targets => {
      if (sense === "neighbours") return flying(flock);
      if (sense === "rivals") return rivals;
      if (sense === "predators") return flying(hunts ? null : predators);
      return sense === "food" ? { points: food } : scenery.targetsOf(sense);
    };
    const senses = new Senses(memory, scenario, terrain.space, flock, targetsOf, hunts);
    const runner = new Runner(memory, flock, senses, surroundings, { seed: fixture.seed, name });
    return { flock, runner, helm: new Helm(runner, surroundings, { define, inspected }, genomes) };
  };

  const boids = flocks.map((flock, i): BoidFlight => {
    const { runner, helm } = flightOf(
      names[i],
      flock,
      flying(flocks[1 - i]),
      fixture.genomes?.[names[i]],
    );
    const gaps = runner.senses.summaryFor({ sense: "neighbours" }).read("gap");
    const readings = Object.keys(define.measures).map((name) => [
      name,
      readingOf(runner, new Context(runner), measureRule(define, name)),
    ]);
    const tiring = tiringOf(memory, flock, gaps, scenario.world.dt);
    return { flock, runner, helm, gaps, tiring, readings: Object.fromEntries(readings) };
  });
  const flights = [
    ...boids,
    ...(hunt && predators ? [flightOf("predators", predators, hunt.prey)] : []),
  ];
  const diners = boids.map(({ flock, runner }) => ({
    flock,
    food: runner.senses.summaryFor({ sense: "food" }),
  }));
  const feeding = new Feeding(memory, food, scenario.food, surroundings, diners);
  const scans = flights.flatMap(({ runner }) => runner.senses.scans());
  return { surroundings, boids, flights, scans, food, feeding, hunt, scenery, fingerprint, bury };
}
