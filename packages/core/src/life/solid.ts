import { length } from "../math/portable-math.ts";
import { Path } from "../space/obstacles.ts";
import type { Obstacle } from "../space/vicinity.ts";
import type { Flock } from "../state/flock.ts";
import type { Surroundings } from "../state/surroundings.ts";

const path = new Path();

/** The way that a boid really went along one axis, however many times it wrapped. */
function travelled(wraps: boolean, size: number, direct: number, meant: number): number {
  return wraps ? direct + size * Math.round((meant - direct) / size) : direct;
}

/** The boid slides along an obstacle that its move touched or, where it cannot, turns back. */
function deflect(
  flock: Flock,
  i: number,
  among: readonly Obstacle[],
  { config: { dt }, terrain }: Surroundings,
): void {
  const { x, y, vx, vy, fromX, fromY } = flock;
  const { space, obstacles } = terrain;
  for (let slid = false; ; slid = true) {
    path.x = fromX[i];
    path.y = fromY[i];
    path.dx = travelled(space.wraps, space.width, x[i] - fromX[i], vx[i] * dt);
    path.dy = travelled(space.wraps, space.height, y[i] - fromY[i], vy[i] * dt);
    const blocker = obstacles.blocker(among, path);
    if (!blocker) return;
    if (slid) {
      x[i] = fromX[i];
      y[i] = fromY[i];
      vx[i] = -vx[i];
      vy[i] = -vy[i];
      return;
    }
    flock.tally.bumps++;
    const awayX = obstacles.awayX(blocker, fromX[i]);
    const awayY = obstacles.awayY(blocker, fromY[i]);
    const away = length(awayX, awayY);
    const into = (vx[i] * awayX + vy[i] * awayY) / (away * away);
    vx[i] -= into * awayX;
    vy[i] -= into * awayY;
    x[i] = space.settleX(fromX[i] + vx[i] * dt);
    y[i] = space.settleY(fromY[i] + vy[i] * dt);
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
  const vicinity = surroundings.terrain.obstacles.within(
    1.001 * fastest * dt + 1e-6 * Math.max(width, height),
  );
  for (
    let i = vicinity.nextNear(fromX, fromY, 0, count);
    i < count;
    i = vicinity.nextNear(fromX, fromY, i + 1, count)
  )
    deflect(flock, i, vicinity.of(fromX[i], fromY[i]), surroundings);
}
