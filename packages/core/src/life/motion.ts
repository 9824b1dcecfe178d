import type { Memory } from "../kernel/memory.ts";
import { Request } from "../kernel/request.ts";
import type { Task } from "../kernel/routine.ts";
import { Rows } from "../kernel/table.ts";
import { cosTurns, sinTurns } from "../math/portable-math.ts";
import { isDuring } from "../scenario/scenario.ts";
import { type Flock, ownWay } from "../state/flock.ts";
import type { Surroundings } from "../state/surroundings.ts";
import { keepOutOfObstacles } from "./solid.ts";

/** 2⁻⁶⁴. At this scale, the square of any force or speed fits 32 bits. */
const SHRINK = 1 / 0x1_0000_0000 / 0x1_0000_0000;

function blow({ vx, vy, count }: Flock, { config, clock }: Surroundings): void {
  let { x, y } = config.wind;
  for (const gust of config.gusts) {
    if (!isDuring(gust, clock.step, config)) continue;
    x += gust.x;
    y += gust.y;
  }
  if (x === 0 && y === 0) return;
  for (let i = 0; i < count; i++) {
    vx[i] += x * config.dt;
    vy[i] += y * config.dt;
  }
}

/** Deals with the few boids that have stalled or left the world. */
function bringBack(
  flock: Flock,
  strays: Rows,
  { config: { dt }, terrain: { space } }: Surroundings,
): void {
  const { x, y, vx, vy } = flock;
  for (let stray = 0; stray < strays.listed; stray++) {
    const i = strays.row[stray];
    if (vx[i] === 0 && vy[i] === 0) {
      const speed = Math.min(flock.config.speed.min, flock.topSpeed[i]);
      vx[i] = speed * cosTurns(ownWay(flock, i));
      vy[i] = speed * sinTurns(ownWay(flock, i));
      x[i] += vx[i] * dt;
      y[i] += vy[i] * dt;
    }
    if (space.edges === "bounce") {
      if (x[i] < 0 || x[i] > space.width) vx[i] = -vx[i];
      if (y[i] < 0 || y[i] > space.height) vy[i] = -vy[i];
    }
    x[i] = space.settleX(x[i]);
    y[i] = space.settleY(y[i]);
  }
}

/** The tasks that move a flock by its summed forces. */
export function motionOf(memory: Memory, flock: Flock, surroundings: Surroundings): Task[] {
  const { dt, width, height, edges, turn, wind, gusts } = surroundings.config;
  const { maxForce, mass, speed } = flock.config;
  const strays = new Rows(memory, flock.capacity);
  const { address } = new Request(memory, "move", {
    bodies: flock,
    strays,
    dt,
    kick: dt / mass,
    maxForce: maxForce ?? Number.POSITIVE_INFINITY,
    minSpeed: speed.min,
    width,
    height,
    margin: turn.margin,
    pushRate: edges === "turn" && turn.margin > 0 ? turn.push / Math.max(turn.margin, 1e-6) : 0,
    shrink: surroundings.quirks.overflow ? 1 : SHRINK,
  });
  const windy = wind.x !== 0 || wind.y !== 0 || gusts.length > 0;
  const solid = surroundings.terrain.obstacles.all.length > 0;
  return [
    ...(windy ? [() => blow(flock, surroundings)] : []),
    { address, attend: () => bringBack(flock, strays, surroundings) },
    ...(solid ? [() => keepOutOfObstacles(flock, surroundings)] : []),
  ];
}
