// One step, as the list of its tasks. Every boid acts on what was sensed before any moved, so the
// order of the boids never matters.

import type { Memory } from "../kernel/memory.ts";
import type { Task } from "../kernel/routine.ts";
import { countArrivals } from "../life/arrivals.ts";
import { motionOf } from "../life/motion.ts";
import { perch } from "../life/perching.ts";
import { followReins } from "../life/reins.ts";
import { spendStamina } from "../life/stamina.ts";
import type { Flight, Parts } from "./parts.ts";

function living({ flock, tiring }: Flight, { surroundings, bury, forecast }: Parts): Task[] {
  const { config, terrain } = surroundings;
  return [
    ...(flock.config.stamina.drain > 0 ? [() => spendStamina(flock, config.dt)] : []),
    ...(flock.config.perch.duration > 0 ? [() => perch(flock, config)] : []),
    ...(terrain.goal ? [() => countArrivals(flock, surroundings)] : []),
    ...(forecast ? [] : [{ address: tiring.address, attend: () => bury(flock) }]),
  ];
}

/** All hunters strike before anybody is taken out, so two flocks that hunt each other are on equal terms. */
function hunting({ hunts, company, surroundings, bury }: Parts): Task[] {
  const hunted = surroundings.flocks.filter(({ role }) => role.predators.length > 0);
  const strike = (): void => {
    let caught = false;
    for (const hunt of hunts) caught = hunt.strike() || caught;
    if (caught) for (const flock of hunted) bury(flock);
  };
  return hunts.length > 0 ? [...company.gathering, ...hunts.map(({ scan }) => scan), strike] : [];
}

export function sensing({ flights, company }: Parts): Task[] {
  return [...company.gathering, ...flights.flatMap(({ scans }) => scans)];
}

/** Every boid chooses the targets to keep and works out its next memories, and only then does any memory change. */
export function remembering({ flights, company }: Parts): Task[] {
  const forces = flights.flatMap(({ helm }) => helm.forces);
  const committing = forces.flatMap((force) => force.committing);
  return [
    ...new Set(forces.flatMap((force) => force.keeping)),
    ...forces.flatMap((force) => force.remembering),
    ...committing,
    ...(committing.length > 0 ? company.gathering : []),
  ];
}

/**
 * The tasks of a step: remember, steer, eat, move, tire and starve, hunt, regrow, and sense for the next step. A game
 * may steer the boids of an `open` world. In a window of a recording nobody eats, starves or is caught, and some
 * flocks follow their tracks.
 */
export function stepping(memory: Memory, parts: Parts, open: boolean): Task[] {
  const { flights, feeding, pool, surroundings, forecast } = parts;
  const flying = flights.filter(({ flock }) => !forecast?.follows(flock));
  const steered = open ? flights : [];
  const begin = (): void => {
    pool.round++;
    for (const { flock, helm } of flights) {
      helm.aim();
      flock.tally.boidSteps += flock.count;
    }
  };
  const end = (): void => {
    feeding.regrow();
    surroundings.clock.step++;
    forecast?.follow();
  };
  return [
    begin,
    ...remembering(parts),
    ...flying.flatMap(({ helm }) => helm.tasks),
    ...steered.map(
      ({ flock }) =>
        () =>
          followReins(flock),
    ),
    ...(forecast ? [] : feeding.tasks),
    ...flying.flatMap(({ flock }) => motionOf(memory, flock, surroundings)),
    ...flying.flatMap((flight) => living(flight, parts)),
    ...hunting(parts),
    end,
    ...sensing(parts),
  ];
}
