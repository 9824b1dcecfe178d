// One step, as the list of its tasks. Every boid acts on what was sensed before any moved, so the
// order of the boids never matters.

import type { Memory } from "../kernel/memory.ts";
import type { Task } from "../kernel/routine.ts";
import { countArrivals } from "../life/arrivals.ts";
import { applyGivenVelocities } from "../life/given-velocity.ts";
import { motionOf } from "../life/motion.ts";
import { perch } from "../life/perching.ts";
import { spendStamina } from "../life/stamina.ts";
import type { FlockParts, Parts } from "./parts.ts";

function living(
  { flock, healthDrain }: FlockParts,
  { surroundings, removeDead, forecast }: Parts,
): Task[] {
  const { config, terrain } = surroundings;
  return [
    ...(flock.config.stamina.drain > 0 ? [() => spendStamina(flock, config.dt)] : []),
    ...(flock.config.perch.duration > 0 ? [() => perch(flock, config)] : []),
    ...(terrain.goal ? [() => countArrivals(flock, surroundings)] : []),
    ...(forecast ? [] : [{ address: healthDrain.address, followUp: () => removeDead(flock) }]),
  ];
}

/** All hunters strike before anybody is taken out, so two flocks that hunt each other are on equal terms. */
function hunting({ hunts, flockTargets, surroundings, removeDead }: Parts): Task[] {
  const hunted = surroundings.flocks.filter(({ role }) => role.predators.length > 0);
  const strike = (): void => {
    let caught = false;
    for (const hunt of hunts) caught = hunt.strike() || caught;
    if (caught) for (const flock of hunted) removeDead(flock);
  };
  return hunts.length > 0
    ? [...flockTargets.gathering, ...hunts.map(({ scan }) => scan), strike]
    : [];
}

export function sensing({ byFlock, flockTargets }: Parts): Task[] {
  return [...flockTargets.gathering, ...byFlock.flatMap(({ scans }) => scans)];
}

/** Every boid chooses the targets to keep and works out its next memories, and only then does any memory change. */
export function remembering({ byFlock, flockTargets }: Parts): Task[] {
  const forces = byFlock.flatMap(({ steering }) => steering.forces);
  const committing = forces.flatMap((force) => force.committing);
  return [
    ...new Set(forces.flatMap((force) => force.keeping)),
    ...forces.flatMap((force) => force.remembering),
    ...committing,
    ...(committing.length > 0 ? flockTargets.gathering : []),
  ];
}

/**
 * The tasks of a step: remember, steer, eat, move, tire and starve, hunt, regrow, and sense for the next step. A game
 * may steer the boids of an `open` world. In a window of a recording nobody eats, starves or is caught, and some
 * flocks follow their tracks.
 */
export function stepping(memory: Memory, parts: Parts, open: boolean): Task[] {
  const { byFlock, feeding, sharedScans, surroundings, forecast } = parts;
  const flying = byFlock.filter(({ flock }) => !forecast?.follows(flock));
  const steered = open ? byFlock : [];
  const begin = (): void => {
    sharedScans.round++;
    for (const { flock, steering } of byFlock) {
      steering.update();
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
    ...flying.flatMap(({ steering }) => steering.tasks),
    ...steered.map(
      ({ flock }) =>
        () =>
          applyGivenVelocities(flock),
    ),
    ...(forecast ? [] : feeding.tasks),
    ...flying.flatMap(({ flock }) => motionOf(memory, flock, surroundings)),
    ...flying.flatMap((own) => living(own, parts)),
    ...hunting(parts),
    end,
    ...sensing(parts),
  ];
}
