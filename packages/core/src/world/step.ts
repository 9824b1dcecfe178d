// One step, as the list of its tasks. Every boid acts on what was sensed before any moved, so the
// order of the boids never matters.

import type { Memory } from "../kernel/memory.ts";
import type { Task } from "../kernel/routine.ts";
import { countArrivals } from "../life/arrivals.ts";
import { motionOf } from "../life/motion.ts";
import { perch } from "../life/perching.ts";
import { followReins } from "../life/reins.ts";
import { spendStamina } from "../life/stamina.ts";
import type { BoidFlight, Parts } from "./parts.ts";

function living({ flock, tiring }: BoidFlight, { surroundings, bury }: Parts): Task[] {
  const { config, terrain } = surroundings;
  return [
    ...(flock.config.stamina.drain > 0 ? [() => spendStamina(flock, config.dt)] : []),
    ...(flock.config.perch.duration > 0 ? [() => perch(flock, config)] : []),
    ...(terrain.goal ? [() => countArrivals(flock, surroundings)] : []),
    { address: tiring.address, attend: () => bury(flock) },
  ];
}

export function sensing({ scans, hunt }: Parts): Task[] {
  return [...(hunt?.gathering ?? []), ...scans];
}

/** Every boid chooses the targets to keep and works out its next memory, and only then does any memory change. */
export function remembering({ flights, hunt }: Parts): Task[] {
  const forces = flights.flatMap(({ helm }) => helm.forces);
  const committing = forces.flatMap((force) => force.committing);
  return [
    ...forces.flatMap((force) => [...force.keeping, ...force.remembering]),
    ...committing,
    ...((committing.length > 0 && hunt?.gathering) || []),
  ];
}

/** Remember, steer, eat, move, live, hunt, regrow, and sense for the next step. A game may steer the predators of an `open` world. */
export function stepping(memory: Memory, parts: Parts, open: boolean): Task[] {
  const { flights, boids, feeding, hunt, surroundings } = parts;
  const steered = open ? flights.slice(boids.length) : [];
  const begin = (): void => {
    for (const { flock, helm } of flights) {
      helm.aim();
      flock.tally.boidSteps += flock.count;
    }
  };
  const end = (): void => {
    feeding.regrow();
    surroundings.clock.step++;
  };
  return [
    begin,
    ...remembering(parts),
    ...flights.flatMap(({ helm }) => helm.tasks),
    ...steered.map(
      ({ flock }) =>
        () =>
          followReins(flock),
    ),
    ...feeding.tasks,
    ...flights.flatMap(({ flock }) => motionOf(memory, flock, surroundings)),
    ...boids.flatMap((flight) => living(flight, parts)),
    ...(hunt?.tasks ?? []),
    end,
    ...sensing(parts),
  ];
}
