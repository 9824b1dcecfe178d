// One step, as the list of its tasks. Every boid acts on what was sensed before any moved, so the
// order of the boids never matters.

import type { Memory } from "../kernel/memory.ts";
import type { Task } from "../kernel/routine.ts";
import { countArrivals } from "../life/arrivals.ts";
import { motionOf } from "../life/motion.ts";
import { perch } from "../life/perching.ts";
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

export function sensing({ flights, hunt }: Parts): Task[] {
  return [
    ...(hunt?.gathering ?? []),
    ...flights.flatMap(({ senses }) => senses.scans.map(({ request }) => request)),
  ];
}

/** Steer, eat, move, live, hunt, regrow, and sense for the next step. */
export function stepping(memory: Memory, parts: Parts): Task[] {
  const { flights, boids, feeding, hunt, reins, surroundings } = parts;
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
    ...flights.flatMap(({ helm }) => helm.tasks),
    ...(reins ? [() => reins.pull()] : []),
    ...feeding.tasks,
    ...flights.flatMap(({ flock }) => motionOf(memory, flock, surroundings)),
    ...boids.flatMap((flight) => living(flight, parts)),
    ...(hunt?.tasks ?? []),
    end,
    ...sensing(parts),
  ];
}
