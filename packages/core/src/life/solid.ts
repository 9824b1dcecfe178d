import { Path } from "../space/obstacles.ts";
import type { Vicinity } from "../space/vicinity.ts";
import type { Flock } from "../state/flock.ts";
import type { Surroundings } from "../state/surroundings.ts";

const path = new Path();

const longest = { reach: 0 };

/** Takes out the part of a boid's velocity that goes into the obstacle that `path` was measured from, and moves it anew. */
function slide(
  flock: Flock,
  i: number,
  { config: { dt }, terrain: { space } }: Surroundings,
): void {
  const { x, y, vx, vy, fromX, fromY } = flock;
  flock.tally.bumps++;
  const { awayX, awayY } = path;
  const away = Math.sqrt(awayX * awayX + awayY * awayY);
  const into = (vx[i] * awayX + vy[i] * awayY) / (away * away);
  vx[i] -= into * awayX;
  vy[i] -= into * awayY;
  x[i] = space.settleX(fromX[i] + vx[i] * dt);
  y[i] = space.settleY(fromY[i] + vy[i] * dt);
}

/** The boid slides along an obstacle that its move touched or, where it cannot, turns back. */
function deflect(flock: Flock, i: number, vicinity: Vicinity, surroundings: Surroundings): void {
  const { dt } = surroundings.config;
  const { x, y, vx, vy, fromX, fromY } = flock;
  const { space, obstacles } = surroundings.terrain;
  const { wraps, width, height } = space;
  path.x = fromX[i];
  path.y = fromY[i];
  const among = vicinity.of(path);
  for (let slid = false; ; slid = true) {
    path.dx = x[i] - fromX[i];
    path.dy = y[i] - fromY[i];
    if (wraps) {
      // The way that it really went, however many times it wrapped.
      path.dx += width * Math.round((vx[i] * dt - path.dx) / width);
      path.dy += height * Math.round((vy[i] * dt - path.dy) / height);
    }
    if (!obstacles.blocker(among, path)) return;
    if (slid) {
      x[i] = fromX[i];
      y[i] = fromY[i];
      vx[i] = -vx[i];
      vy[i] = -vy[i];
      return;
    }
    slide(flock, i, surroundings);
  }
}

/** Takes back each move that touched an obstacle, anywhere along its path, so that no speed carries a boid through one. */
export function keepOutOfObstacles(flock: Flock, surroundings: Surroundings): void {
  const { fromX, fromY, topSpeed, count, config } = flock;
  const { width, height, dt } = surroundings.config;
  let fastest = config.speed.max;
  // A boid that takes off with more than its full stamina is faster still. Doubling keeps the indexes few.
  if (config.perch.duration > 0)
    for (let i = 0; i < count; i++) while (topSpeed[i] > Math.fround(fastest)) fastest *= 2;
  // The longest step, with room for the rounding of speeds and positions to 32 bits.
  longest.reach = 1.001 * fastest * dt + 1e-6 * Math.max(width, height);
  const vicinity = surroundings.terrain.obstacles.within(longest);
  for (
    let i = vicinity.nextNear(fromX, fromY, 0, count);
    i < count;
    i = vicinity.nextNear(fromX, fromY, i + 1, count)
  )
    deflect(flock, i, vicinity, surroundings);
}
