import type { Memory } from "../kernel/memory.ts";
import { Request } from "../kernel/request.ts";
import type { Task } from "../kernel/routine.ts";
import { Rows } from "../kernel/table.ts";
import { cosTurns, sinTurns } from "../math/portable-math.ts";
import { isDuring } from "../scenario/scenario.ts";
import { Segment } from "../space/obstacles.ts";
import type { Space } from "../space/space.ts";
import { type Flock, fallbackAngle } from "../state/flock.ts";
import type { Surroundings } from "../state/surroundings.ts";
import { keepOutOfObstacles } from "./solid.ts";

/** 2⁻⁶⁴. At this scale, the square of any force or speed fits 32 bits. */
const SHRINK = 1 / 0x1_0000_0000 / 0x1_0000_0000;

function applyWind({ vx, vy, vz, count }: Flock, { config, clock }: Surroundings): void {
  let { x, y, z } = config.wind;
  for (const gust of config.gusts) {
    if (!isDuring(gust, clock.step, config)) continue;
    x += gust.x;
    y += gust.y;
    z += gust.z ?? 0;
  }
  if (x === 0 && y === 0 && z === 0) return;
  for (let i = 0; i < count; i++) {
    vx[i] += x * config.dt;
    vy[i] += y * config.dt;
    if (config.depth !== null) vz[i] += z * config.dt;
  }
}

/** The position of the current boid. `Segment` explains why one object is reused. */
const place = new Segment();

/** Mirrors the velocity of a boid that has left the arena, in the edge that it crossed. */
function bounce(
  { x, y, z, vx, vy, vz }: Flock,
  i: number,
  { width, height, depth, radius }: Space,
): void {
  if (radius === 0) {
    if (x[i] < 0 || x[i] > width) vx[i] = -vx[i];
    if (y[i] < 0 || y[i] > height) vy[i] = -vy[i];
    if (z[i] < 0 || z[i] > depth) vz[i] = -vz[i];
    return;
  }
  const outX = x[i] - width / 2;
  const outY = y[i] - height / 2;
  const outZ = z[i] - depth / 2;
  const squared = outX * outX + outY * outY + outZ * outZ;
  const share = (2 * (vx[i] * outX + vy[i] * outY + vz[i] * outZ)) / squared;
  if (!(share > 0 && squared >= 0.999 * radius * radius)) return;
  vx[i] -= share * outX;
  vy[i] -= share * outY;
  vz[i] -= share * outZ;
}

/** Deals with the few boids that have stalled or left the world. */
function bringBack(
  flock: Flock,
  strays: Rows,
  { config: { dt }, terrain: { space } }: Surroundings,
): void {
  const { x, y, z, vx, vy, vz } = flock;
  for (let stray = 0; stray < strays.listed; stray++) {
    const i = strays.row[stray];
    if (vx[i] === 0 && vy[i] === 0 && vz[i] === 0) {
      const speed = Math.min(flock.config.speed.min, flock.topSpeed[i]);
      vx[i] = speed * cosTurns(fallbackAngle(flock, i));
      vy[i] = speed * sinTurns(fallbackAngle(flock, i));
      x[i] += vx[i] * dt;
      y[i] += vy[i] * dt;
    }
    // A solid edge is an obstacle, so `keepOutOfObstacles` deals with it.
    if (space.edges === "solid") continue;
    if (space.edges === "bounce") bounce(flock, i, space);
    place.x = x[i];
    place.y = y[i];
    place.z = z[i];
    space.confine(place);
    flock.place(i, place);
  }
}

/** The tasks that move a flock by its summed forces. */
export function motionOf(memory: Memory, flock: Flock, surroundings: Surroundings): Task[] {
  const { dt, width, height, edges, turn, wind, gusts } = surroundings.config;
  const { maxForce, mass, speed } = flock.config;
  const strays = new Rows(memory, flock.capacity);
  const { address } = new Request(memory, "move", {
    boids: flock,
    strays,
    dt,
    kick: dt / mass,
    maxForce: maxForce ?? Number.POSITIVE_INFINITY,
    minSpeed: speed.min,
    width,
    height,
    depth: surroundings.terrain.space.depth,
    radius: surroundings.terrain.space.radius,
    margin: turn.margin,
    pushRate: edges === "turn" && turn.margin > 0 ? turn.push / Math.max(turn.margin, 1e-6) : 0,
    shrink: surroundings.quirks.overflow ? 1 : SHRINK,
  });
  const windy = wind.x !== 0 || wind.y !== 0 || wind.z !== 0 || gusts.length > 0;
  const solid = surroundings.terrain.obstacles.all.length > 0;
  return [
    ...(windy ? [() => applyWind(flock, surroundings)] : []),
    { address, followUp: () => bringBack(flock, strays, surroundings) },
    ...(solid ? [() => keepOutOfObstacles(flock, surroundings)] : []),
  ];
}
