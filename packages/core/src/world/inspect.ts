// What the dashboard shows of a force or of one boid. None of it changes a match.

import { embodied, express } from "../forces/genes.ts";
import { weightAt } from "../forces/pull.ts";
import { settingsOf } from "../forces/registry.ts";
import type { FlockName, Genome, Scenario } from "../scenario/scenario.ts";
import type { Push, Sense } from "../senses/senses.ts";
import type { Flock } from "../state/flock.ts";
import type { World } from "./world.ts";

/** The number of neighbours that a curve assumes, where a force depends on it. */
const CROWD = 10;

export interface Curve {
  force: string;
  about: string;
  /** Null for a force whose size is not a function of one distance. */
  weight: { against: string; range: number; at(distance: number): number } | null;
}

/** The length of the push from one target at a distance. */
function pushAt({ range, falloff }: Push, distance: number): number {
  return distance < range ? { none: distance, unit: 1, inverse: 1 / distance }[falloff] : 0;
}

/** The size of each of a genome's forces against distance, in a flock that has lost nobody, and with every cue at 0. */
export function curvesOf(
  { world, flocks, define }: Scenario,
  name: FlockName,
  genome: Genome,
): Curve[] {
  const flock = embodied(flocks[name], define, genome);
  return express(flock, define, genome).map(({ force, genes }) => {
    const { name, about, pull } = force;
    if (!pull) return { force: name, about, weight: null };
    const push = pull.push?.(settingsOf(force, flock), flock);
    const ranges: Partial<Record<Sense, number>> = {
      rivals: flock.rivalSight,
      food: flock.foodSight ?? Math.max(world.width, world.height) / 2,
    };
    const ofVelocity = /velocity/i.test(pull.distance ?? pull.along);
    const terms = pull.weight(genes, flock.size);
    const crowd = pull.crowded ? CROWD * CROWD : 1;
    const weight = {
      against: pull.against + (pull.crowded ? `, of ${CROWD}` : ""),
      range: ofVelocity ? flock.speed.max : (push?.range ?? ranges[pull.sense] ?? flock.sight),
      at: (distance: number) =>
        crowd * Math.abs(weightAt(terms, push ? pushAt(push, distance) : distance)),
    };
    return { force: name, about, weight };
  });
}

/** The offsets from one boid to each flockmate that it sees. */
export function neighboursOf(world: World, flock: Flock, row: number): { x: number; y: number }[] {
  const { x, y, vx, vy, sight, cone } = flock;
  const seen = [];
  for (let other = 0; other < flock.count; other++) {
    const dx = world.terrain.space.offsetX(x[row], x[other]);
    const dy = world.terrain.space.offsetY(y[row], y[other]);
    const d2 = dx * dx + dy * dy;
    const ahead = vx[row] * dx + vy[row] * dy;
    const inView =
      cone[row] * (vx[row] * vx[row] + vy[row] * vy[row]) * d2 <= ahead * Math.abs(ahead);
    if (other !== row && d2 < sight[row] * sight[row] && inView) seen.push({ x: dx, y: dy });
  }
  return seen;
}
