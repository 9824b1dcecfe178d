// What the dashboard shows of a force or of one boid. None of it changes a match.

import type { FlockForce } from "../forces/flock-force.ts";
import { express, withEvolvedNumbers } from "../forces/genes.ts";
import { weightAt } from "../forces/pull.ts";
import { settingsOf } from "../forces/registry.ts";
import { componentsIn } from "../formula/operations.ts";
import type { Dimensions } from "../math/axes.ts";
import { configOf, sectionOf, withSection } from "../scenario/roster.ts";
import type { FlockName, Genome, Point, Scenario } from "../scenario/scenario.ts";
import type { Sense } from "../senses/senses.ts";
import type { Push } from "../senses/summary.ts";
import type { Flock } from "../state/flock.ts";
import { remembering } from "./step.ts";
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
export function curvesOf(scenario: Scenario, name: FlockName, genome: Genome): Curve[] {
  const { world, define } = scenario;
  const own = withEvolvedNumbers(sectionOf(scenario, name), define, genome);
  const flock = configOf(withSection(scenario, name, own), name);
  return express(flock, define, genome).map(({ force, genes }) => {
    const { name, about, pull } = force;
    if (!pull) return { force: name, about, weight: null };
    const push = pull.push?.(settingsOf(force, flock), flock);
    const ranges: Partial<Record<Sense, number>> = {
      rivals: flock.rivalSight ?? flock.sight,
      preyOrRivals: flock.hunts ? flock.sight : (flock.rivalSight ?? flock.sight),
      food: flock.foodSight ?? Math.max(world.width, world.height, world.depth ?? 0) / 2,
    };
    const ofVelocity = /velocity/i.test(pull.distance ?? pull.along);
    const terms = pull.weight(genes, flock.size);
    const crowd = pull.crowded ? CROWD * CROWD : 1;
    const weight = {
      against: pull.against + (pull.crowded ? `, with ${CROWD} in sight` : ""),
      range: ofVelocity ? flock.speed.max : (push?.range ?? ranges[pull.sense] ?? flock.sight),
      at: (distance: number) =>
        crowd * Math.abs(weightAt(terms, push ? pushAt(push, distance) : distance)),
    };
    return { force: name, about, weight };
  });
}

/** The offsets from one boid to each flockmate that it sees. */
export function neighboursOf(world: World, flock: Flock, row: number): Required<Point>[] {
  const { x, y, z, vx, vy, vz, sight, cone } = flock;
  const seen = [];
  for (let other = 0; other < flock.count; other++) {
    const dx = world.terrain.space.offsetX(x[row], x[other]);
    const dy = world.terrain.space.offsetY(y[row], y[other]);
    const dz = world.terrain.space.offsetZ(z[row], z[other]);
    const d2 = dx * dx + dy * dy + dz * dz;
    const ahead = vx[row] * dx + vy[row] * dy + vz[row] * dz;
    const inView =
      cone[row] * (vx[row] * vx[row] + vy[row] * vy[row] + vz[row] * vz[row]) * d2 <=
      ahead * Math.abs(ahead);
    if (other !== row && d2 < sight[row] * sight[row] && inView) seen.push({ x: dx, y: dy, z: dz });
  }
  return seen;
}

/** A memory or a `let` part of a force. Each component is a number for one boid, or a column for a flock. */
export interface InspectedValue<Of> {
  name: string;
  kind: "memory" | "part";
  components: Of[];
}

/** One force by itself, before any smoothing or cap. `Of` is a number for one boid, or a column for a flock. */
export interface InspectedForce<Of> {
  name: string;
  x: Of;
  y: Of;
  z: Of;
  /** The force's present memories and then, in an `inspected` world, its `let` parts as the next step will see them. */
  values: InspectedValue<Of>[];
}

function valuesOf(
  { force, parts }: FlockForce,
  flock: Flock,
  before: Map<string, Float32Array>,
  dimensions: Dimensions,
): InspectedValue<Float32Array>[] {
  const memories = new Map<string, Float32Array[]>();
  for (const [key, column] of before) {
    const [owner, name] = key.split(" ");
    if (owner === force.name) memories.set(name, [...(memories.get(name) ?? []), column]);
  }
  const columns = parts?.columns.map((column) => column.slice(0, flock.count)) ?? [];
  const names = (parts && force.programs?.().parts?.names) || [];
  return [
    ...[...memories].map(([name, components]) => ({ name, kind: "memory" as const, components })),
    ...names.map(([name, kind]) => ({
      name,
      kind: "part" as const,
      components: columns.splice(0, componentsIn(dimensions, kind).length),
    })),
  ];
}

/** The forces that the next step will put on every boid of a flock. */
export function forcesIn(world: World, flock: Flock): InspectedForce<Float32Array>[] {
  const { byFlock, flockTargets } = world.parts;
  // Forces read the updated memories, so those are worked out here, and the old ones are put back afterwards.
  const saved = byFlock.map(
    (own) => new Map([...own.flock.memories].map(([key, column]) => [key, column.slice()])),
  );
  for (const { steering } of byFlock) steering.update();
  world.perform(remembering(world.parts));
  const { steering } = world.partsOf(flock);
  world.perform(steering.scans);
  const inspected = steering.forces.map((flockForce, i) => {
    world.perform([...steering.tasksOf(i), ...(flockForce.parts?.tasks ?? [])]);
    const [x, y, z] = flock.vector("a").map((column) => column.slice(0, flock.count));
    for (const column of flock.vector("a")) column.fill(0);
    return {
      name: flockForce.force.name,
      x,
      y,
      z,
      values: valuesOf(flockForce, flock, saved[flock.index], world.terrain.space.dimensions),
    };
  });
  for (const [i, memories] of saved.entries())
    for (const [key, column] of memories) byFlock[i].flock.memories.get(key)?.set(column);
  world.perform(flockTargets.gathering);
  return inspected;
}

export function forcesOn(world: World, flock: Flock, row: number): InspectedForce<number>[] {
  return forcesIn(world, flock).map(({ name, x, y, z, values }) => ({
    name,
    x: x[row],
    y: y[row],
    z: z[row],
    values: values.map((value) => ({
      ...value,
      components: value.components.map((column) => column[row]),
    })),
  }));
}
