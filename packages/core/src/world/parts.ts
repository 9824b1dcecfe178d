// Makes the parts of a world, and wires them together. step.ts says in what order they act.

import { Helm, needsOf } from "../forces/steering.ts";
import { NEAREST } from "../kernel/features.ts";
import type { Memory } from "../kernel/memory.ts";
import type { Request } from "../kernel/request.ts";
import type { Scan } from "../kernel/scan.ts";
import { Points } from "../kernel/tables.ts";
import { Feeding } from "../life/feeding.ts";
import { tiringOf } from "../life/health.ts";
import { Hunt, predatorFlock } from "../life/hunt.ts";
import { Reins } from "../life/reins.ts";
import { type Fixture, type FlockName, flockNames, type Scenario } from "../scenario/scenario.ts";
import { readerOf, readingRule } from "../senses/readings.ts";
import { Runner } from "../senses/rule.ts";
import { type Need, Senses, type Targets } from "../senses/senses.ts";
import type { Terrain } from "../space/terrain.ts";
import { Flock } from "../state/flock.ts";
import { Food } from "../state/food.ts";
import type { Surroundings } from "../state/surroundings.ts";
import { Fingerprint } from "./fingerprint.ts";

/** A flock, or the predators, with its senses and forces. */
export interface Flight {
  flock: Flock;
  senses: Senses;
  runner: Runner;
  helm: Helm;
}

/** A flock of boids also eats and tires. */
export interface BoidFlight extends Flight {
  neighbours: Scan;
  food: Scan;
  tiring: Request<"tire">;
  /** Each defined measure's present value for each boid. */
  readers: Record<string, () => Float32Array>;
}

export interface Parts {
  surroundings: Surroundings;
  /** Blue, then red if there is one. */
  boids: BoidFlight[];
  /** The same, and then the predators if there are any. */
  flights: Flight[];
  food: Food;
  feeding: Feeding;
  hunt: Hunt | null;
  /** Only in a world that can be changed, and that has predators. */
  reins: Reins | null;
  /** The centres of the round obstacles, as they are sensed. */
  circles: Points;
  fingerprint: Fingerprint;
  /** Takes the dead out of a flock. */
  bury(flock: Flock): void;
}

/** What every boid senses, whatever its forces: how close its flockmates are, and the food in reach. */
const COMPANY: Need = { sense: "neighbours", features: 0 };
const HUNGER: Need = { sense: "food", features: NEAREST };

export function listCentres(centres: Points, { circles, space }: Terrain): Points {
  centres.resize(circles.length);
  centres.x.set(circles.map(({ x }) => space.settleX(x)));
  centres.y.set(circles.map(({ y }) => space.settleY(y)));
  return centres;
}

/** The flocks are empty until they are placed. A `capacity` for each makes a world that can be changed. */
export function partsOf(
  memory: Memory,
  scenario: Scenario,
  fixture: Fixture,
  terrain: Terrain,
  capacity?: number,
): Parts {
  const { define } = scenario;
  const names = flockNames(scenario);
  const flocks = names.map((name) => new Flock(memory, scenario.flocks[name], capacity));
  const predators =
    scenario.predators.count > 0 ? new Flock(memory, predatorFlock(scenario)) : null;
  const nobody = new Points(memory, 0);
  const food = new Food(memory, scenario.food.patches, fixture.seed);
  const surroundings: Surroundings = {
    config: scenario.world,
    terrain,
    quirks: scenario.quirks,
    predators: predators ?? nobody,
    clock: { step: 0 },
    witnesses: {},
  };

  const fingerprint = new Fingerprint();
  const bury = (flock: Flock): void => {
    fingerprint.addDeaths(surroundings.clock.step, flock);
    const { died } = surroundings.witnesses;
    for (let row = 0; died && row < flock.count; row++)
      if (flock.health[row] <= 0) died(flock, row);
    flock.closeUp((row) => flock.health[row] > 0);
  };
  const hunt = predators
    ? new Hunt(memory, scenario.predators, flocks, surroundings, () => flocks.forEach(bury))
    : null;

  const flying = (flock: Flock): Targets["rivals"] => ({
    points: flock,
    speed: flock.config.speed.max,
  });
  const still = (points: Points): Targets["food"] => ({ points, speed: 0 });
  const circles = still(listCentres(new Points(memory, terrain.circles.length), terrain));
  const flightOf = (
    name: FlockName | "predators",
    flock: Flock,
    others: Pick<Targets, "rivals" | "predators">,
    more: Need[],
  ): Flight => {
    const targets = {
      neighbours: flying(flock),
      rivals: others.rivals,
      predators: others.predators,
      food: still(food),
      circles,
    };
    const senses = new Senses(
      memory,
      scenario,
      flock,
      [...more, ...needsOf(flock.config, define)],
      targets,
      flock === predators,
    );
    const runner = new Runner(memory, flock, senses, surroundings, { seed: fixture.seed, name });
    const genomes = name === "predators" ? undefined : fixture.genomes?.[name];
    return {
      flock,
      senses,
      runner,
      helm: new Helm(memory, flock, surroundings, { senses, runner, define }, genomes),
    };
  };

  const readings = Object.entries(define.measures).map(([name, text]) => ({
    name,
    rule: readingRule(text),
  }));
  const boids = flocks.map((flock, i): BoidFlight => {
    const others = {
      rivals: flocks[1 - i] ? flying(flocks[1 - i]) : still(nobody),
      predators: predators ? flying(predators) : still(nobody),
    };
    const flight = flightOf(names[i], flock, others, [
      COMPANY,
      HUNGER,
      ...readings.flatMap(({ rule }) => [...rule.needs.values()]),
    ]);
    const { senses, runner } = flight;
    const neighbours = senses.answering(COMPANY);
    return {
      ...flight,
      readers: Object.fromEntries(
        readings.map(({ name, rule }) => [name, readerOf(memory, flock, runner, rule)]),
      ),
      neighbours,
      food: senses.answering(HUNGER),
      tiring: tiringOf(memory, flock, neighbours, scenario.world.dt),
    };
  });
  const speed = Math.max(...flocks.map(({ config }) => config.speed.max));
  const hunters =
    hunt && predators
      ? [
          flightOf(
            "predators",
            predators,
            { rivals: { points: hunt.prey, speed }, predators: still(nobody) },
            [],
          ),
        ]
      : [];
  const feeding = new Feeding(
    memory,
    food,
    scenario.food,
    surroundings,
    boids.map(({ flock, food: scan }) => ({ flock, scan })),
  );
  return {
    surroundings,
    boids,
    flights: [...boids, ...hunters],
    food,
    feeding,
    hunt,
    reins: predators && capacity !== undefined ? new Reins(predators) : null,
    circles: circles.points,
    fingerprint,
    bury,
  };
}
