// Continuous collision detection between boids and obstacles.

import type { Obstacle } from "../space/obstacle-index.ts";
import { Segment } from "../space/obstacles.ts";
import type { Flock } from "../state/flock.ts";
import type { Surroundings } from "../state/surroundings.ts";

/** A top speed that crosses the world in fewer steps than this is taken to be no real limit on the boids' speeds. */
const LOOSE = 25;
/**
 * A boid's `safeDistance` is measured up to this share of the world. More would take longer to measure, and less
 * would have to be measured more often.
 */
const MOST_SAFE_DISTANCE = 1 / 32;

const path = new Segment();

const end = new Segment();
const longest = { reach: 0 };

/**
 * Removes the part of a boid's velocity that points into the obstacle that `path` was measured from, and redoes its
 * move.
 */
function slide(
  flock: Flock,
  i: number,
  { config: { dt }, terrain: { space } }: Surroundings,
): void {
  const { vx, vy, vz, fromX, fromY, fromZ } = flock;
  flock.tally.bumps++;
  const { awayX, awayY, awayZ } = path;
  const away = Math.sqrt(awayX * awayX + awayY * awayY + awayZ * awayZ);
  // In 2D the last term is 0. Subtracting it, unlike adding it, keeps the sign of a sum that is −0.
  const into = (vx[i] * awayX + vy[i] * awayY - (0 - vz[i] * awayZ)) / (away * away);
  vx[i] -= into * awayX;
  vy[i] -= into * awayY;
  vz[i] -= into * awayZ;
  end.x = fromX[i] + vx[i] * dt;
  end.y = fromY[i] + vy[i] * dt;
  end.z = fromZ[i] + vz[i] * dt;
  space.confine(end);
  flock.place(i, end);
}

/**
 * If a boid's move touched an obstacle, the boid slides along it, or turns back if the slide is blocked too. `path`
 * must start where the move did.
 */
function deflect(
  flock: Flock,
  i: number,
  among: readonly Obstacle[],
  surroundings: Surroundings,
): void {
  const { dt } = surroundings.config;
  const { x, y, z, vx, vy, vz, fromX, fromY, fromZ } = flock;
  const { space, obstacles } = surroundings.terrain;
  const { wraps, width, height, depth } = space;
  for (let slid = false; ; slid = true) {
    path.dx = x[i] - fromX[i];
    path.dy = y[i] - fromY[i];
    path.dz = z[i] - fromZ[i];
    if (wraps) {
      // The offset that the boid really flew, however many times it wrapped.
      path.dx += width * Math.round((vx[i] * dt - path.dx) / width);
      path.dy += height * Math.round((vy[i] * dt - path.dy) / height);
      if (depth > 0) path.dz += depth * Math.round((vz[i] * dt - path.dz) / depth);
    }
    if (!obstacles.blocker(among, path)) return;
    if (slid) {
      x[i] = fromX[i];
      y[i] = fromY[i];
      z[i] = fromZ[i];
      vz[i] = 0 - vz[i];
      vx[i] = -vx[i];
      vy[i] = -vy[i];
      return;
    }
    slide(flock, i, surroundings);
  }
}

/** Deflects each move that touched an obstacle anywhere along its path, so that no speed carries a boid through one. */
export function keepOutOfObstacles(flock: Flock, surroundings: Surroundings): void {
  const { fromX, fromY, fromZ, vx, vy, vz, topSpeed, safeDistance, count, config } = flock;
  const { dt } = surroundings.config;
  const { width, height, depth } = surroundings.terrain.space;
  const across = Math.max(width, height, depth);
  let fastest = config.speed.max;
  // Where the top speed is no real limit, an index for it would list every obstacle everywhere.
  if (fastest * dt > across / LOOSE) {
    fastest = across / LOOSE / 4 / dt;
    for (let i = 0; i < count; i++)
      while (vx[i] * vx[i] + vy[i] * vy[i] + vz[i] * vz[i] > fastest * fastest) fastest *= 2;
  }
  // A boid that takes off with more than full stamina is faster still. Doubling limits how many indexes are built.
  if (config.perch.duration > 0)
    for (let i = 0; i < count; i++) while (topSpeed[i] > Math.fround(fastest)) fastest *= 2;
  // The longest step, with room for the rounding of speeds and positions to 32 bits.
  const step = 1.001 * fastest * dt + 1e-6 * across;
  longest.reach = step + MOST_SAFE_DISTANCE * across;
  const { obstacles } = surroundings.terrain;
  const index = obstacles.within(longest);
  for (let i = 0; i < count; i++) {
    safeDistance[i] -= step;
    if (safeDistance[i] > 0) continue;
    path.x = fromX[i];
    path.y = fromY[i];
    path.z = fromZ[i];
    const among = index.of(path);
    let gap = longest.reach;
    for (const obstacle of among) {
      obstacles.measure(obstacle, path);
      if (path.gap < gap) gap = path.gap;
    }
    safeDistance[i] = gap - step;
    if (gap <= step) deflect(flock, i, among, surroundings);
  }
}
