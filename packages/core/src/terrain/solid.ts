import type { Flock } from "../flock.ts";
import { settle } from "../motion.ts";
import { length } from "../portable-math.ts";
import type { World } from "../world.ts";

/** The way that a boid really went along one axis, however many times it wrapped. */
function travelled(world: World, size: number, from: number, to: number, meant: number): number {
  const direct = to - from;
  return world.geometry ? direct + size * Math.round((meant - direct) / size) : direct;
}

/**
 * Takes back each move that touched an obstacle, anywhere along its path, so that no speed carries a
 * boid through one. The boid slides along the obstacle or, where it cannot, turns back.
 */
export function keepOutOfObstacles(flock: Flock, world: World): void {
  const { x, y, vx, vy, fromX, fromY } = flock;
  const { obstacles } = world.terrain;
  const { width, height, dt, edges } = world.scenario.world;
  for (let i = 0; i < flock.count; i++) {
    for (let slid = false; ; slid = true) {
      const dx = travelled(world, width, fromX[i], x[i], vx[i] * dt);
      const dy = travelled(world, height, fromY[i], y[i], vy[i] * dt);
      if (!obstacles.blocker(fromX[i], fromY[i], dx, dy)) break;
      if (slid) {
        x[i] = fromX[i];
        y[i] = fromY[i];
        vx[i] = -vx[i];
        vy[i] = -vy[i];
        break;
      }
      flock.tally.bumps++;
      const { awayX, awayY } = obstacles;
      const away = length(awayX, awayY);
      const into = (vx[i] * awayX + vy[i] * awayY) / (away * away);
      vx[i] -= into * awayX;
      vy[i] -= into * awayY;
      x[i] = settle(fromX[i] + vx[i] * dt, width, edges);
      y[i] = settle(fromY[i] + vy[i] * dt, height, edges);
    }
  }
}
