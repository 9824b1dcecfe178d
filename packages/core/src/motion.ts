import type { Flock } from "./flock.ts";
import { clamp, cosTurns, sinTurns } from "./portable-math.ts";
import { isDuring, type WorldConfig } from "./scenario.ts";
import { keepOutOfObstacles } from "./terrain/solid.ts";
import type { World } from "./world.ts";

/** A coordinate brought inside the world, as it will be stored in 32 bits. */
export function settle(value: number, size: number, edges: WorldConfig["edges"]): number {
  if (edges === "turn") return clamp(value, 0, size);
  if (edges === "bounce")
    return clamp(value < 0 ? -value : Math.min(value, 2 * size - value), 0, size);
  const wrapped = Math.fround(value - size * Math.floor(value / size));
  // A hair below zero wraps to the size itself once it is rounded.
  return wrapped >= 0 && wrapped < Math.fround(size) ? wrapped : 0;
}

/** Moves a flock by its summed forces, and deals with the few boids that stall or leave the world. */
export function move(flock: Flock, world: World): void {
  const { x, y, vx, vy } = flock;
  const { width, height, dt, edges, wind, gusts } = world.scenario.world;
  const solid = world.terrain.obstacles.all.length > 0;
  if (solid) {
    flock.fromX.set(x);
    flock.fromY.set(y);
  }
  let { x: windX, y: windY } = wind;
  for (const gust of gusts) {
    if (!isDuring(gust, world.step, world.scenario.world)) continue;
    windX += gust.x;
    windY += gust.y;
  }
  if (windX !== 0 || windY !== 0) {
    for (let i = 0; i < flock.count; i++) {
      vx[i] += windX * dt;
      vy[i] += windY * dt;
    }
  }
  const strays = world.kernel.move(flock.body);
  for (let stray = 0; stray < strays; stray++) {
    const i = world.kernel.scratch[stray];
    if (vx[i] === 0 && vy[i] === 0) {
      const speed = Math.min(flock.config.speed.min, flock.topSpeed[i]);
      vx[i] = speed * cosTurns(flock.ownWay(i));
      vy[i] = speed * sinTurns(flock.ownWay(i));
      x[i] += vx[i] * dt;
      y[i] += vy[i] * dt;
    }
    if (edges === "bounce") {
      if (x[i] < 0 || x[i] > width) vx[i] = -vx[i];
      if (y[i] < 0 || y[i] > height) vy[i] = -vy[i];
    }
    x[i] = settle(x[i], width, edges);
    y[i] = settle(y[i], height, edges);
  }
  if (solid) keepOutOfObstacles(flock, world);
}
