import { perDimensions } from "../math/axes.ts";
import { cosTurns, sinTurns } from "../math/portable-math.ts";
import type { Obstacle } from "../space/obstacle-index.ts";
import { type Obstacles, Segment } from "../space/obstacles.ts";
import { defineForce, type SteerInput } from "./force.ts";
import { steerTo } from "./push.ts";

/**
 * The headings to try, as components along the velocity, to its side and downwards: straight on, and then 15° more at
 * a time up to a half turn. Each angle is tried to both sides in 2D, and in six directions in 3D.
 */
const turnsIn = perDimensions((dimensions) => {
  const ways =
    dimensions === 2
      ? [1, -1].map((side) => [side, 0])
      : [0, 3, 1, 4, 2, 5].map((i) => [cosTurns(i / 6), sinTurns(i / 6)]);
  return Array.from({ length: 13 }, (_, step) =>
    ways.slice(0, step % 12 === 0 ? 1 : undefined).map(([side, down]) => {
      // Straight on is a turn of −0, whose sine has that sign too.
      const turns = (side < 0 || step === 0 ? -step : step) / 24;
      return {
        along: cosTurns(turns),
        aside: Math.abs(side) * sinTurns(turns),
        down: down * sinTurns(step / 24),
      };
    }),
  ).flat();
});

/** The obstacles within one boid's look-ahead, and the margin it can keep from each. */
const nearby: Obstacle[] = [];
const margins: number[] = [];

const path = new Segment();
/** How far a boid looks, and the velocity that it wants. */
const look = { ahead: 0, reach: 0, wantedX: 0, wantedY: 0, wantedZ: 0 };

function isClear(obstacles: Obstacles, count: number): boolean {
  for (let k = 0; k < count; k++) {
    path.margin = margins[k];
    if (obstacles.blocks(nearby[k], path)) return false;
  }
  return true;
}

/** A quick test of whether the bounding box of the path ahead overlaps that of any obstacle. Most boids stop here. */
function mayBeBlocked(
  { flock: { vx, vy, vz }, terrain: { space } }: SteerInput<"gain">,
  i: number,
  among: readonly Obstacle[],
): boolean {
  const speed = Math.sqrt(vx[i] * vx[i] + vy[i] * vy[i] + vz[i] * vz[i]);
  if (!(speed > 0)) return false;
  if (space.wraps) return true;
  // The middle of the path, and the half sizes of a box round it that has room for rounding.
  const half = look.ahead / (2 * speed);
  const room = 1.001 * path.margin + 0.001 * look.ahead;
  const midX = path.x + half * vx[i];
  const midY = path.y + half * vy[i];
  const acrossX = half * Math.abs(vx[i]) + room;
  const acrossY = half * Math.abs(vy[i]) + room;
  for (let k = 0; k < among.length; k++) {
    const { x, y, halfWidth, halfHeight, radius } = among[k];
    const overlaps =
      Math.abs(midX - x) <= acrossX + halfWidth + radius &&
      Math.abs(midY - y) <= acrossY + halfHeight + radius;
    if (overlaps || radius < 0) return true;
  }
  return false;
}

/** Finds the nearest clear heading, and says whether it is any other than straight on. */
function mustTurn(
  { flock: { vx, vy, vz, topSpeed }, terrain }: SteerInput<"gain">,
  i: number,
  count: number,
  turns: ReturnType<typeof turnsIn>,
): boolean {
  const x = vx[i];
  const y = vy[i];
  const z = vz[i];
  const speed = Math.sqrt(x * x + y * y + z * z);
  // With no clear heading, the boid wants to stand still.
  look.wantedX = 0;
  look.wantedY = 0;
  look.wantedZ = 0;
  // The turns use two vectors that are as long as the velocity, and perpendicular to it and to each other. `side` is
  // the one that lies in the x-y plane.
  const level = z === 0 ? speed : Math.sqrt(x * x + y * y);
  const stretch = z === 0 ? 1 : speed / level;
  const sideX = level > 0 ? -y * stretch : speed;
  const sideY = level > 0 ? x * stretch : 0;
  for (let tried = 0; tried < turns.length; tried++) {
    const { along, aside, down } = turns[tried];
    let ux = along * x + aside * sideX;
    let uy = along * y + aside * sideY;
    let uz = along * z;
    if (down !== 0) {
      ux -= (down * z * sideY) / speed;
      uy += (down * z * sideX) / speed;
      uz += down * level;
    }
    ux /= speed;
    uy /= speed;
    if (uz !== 0) uz /= speed;
    path.dx = look.ahead * ux;
    path.dy = look.ahead * uy;
    path.dz = look.ahead * uz;
    if (!isClear(terrain.obstacles, count)) continue;
    look.wantedX = topSpeed[i] * ux;
    look.wantedY = topSpeed[i] * uy;
    look.wantedZ = topSpeed[i] * uz;
    return tried > 0;
  }
  return true;
}

function turn({ flock, genes }: SteerInput<"gain">, i: number): void {
  steerTo(flock, i, look.wantedX, look.wantedY, look.wantedZ, genes.gain);
}

/** Rustamani et al., Algorithm 7. The whole path is tested, since samples step over thin walls. */
export const steerToAvoid = defineForce({
  name: "steerToAvoid",
  about: "If the path ahead is blocked, steers for the nearest clear heading; if none is, brakes.",
  genes: {
    gain: { value: 4, about: "The weight of turning away." },
    lookAhead: { value: 2, about: "The length of the path that is checked." },
  },
  settings: {
    margin: { value: 0.3, about: "The distance that a clear path keeps from obstacles." },
  },
  steer(avoiding) {
    const { flock, terrain, genes, settings, from, to } = avoiding;
    const { space, obstacles } = terrain;
    const { x, y } = flock;
    look.ahead = Math.min(genes.lookAhead, space.width + space.height + space.depth);
    look.reach = look.ahead + 2 * settings.margin;
    const turns = turnsIn(space.dimensions);
    const index = obstacles.within(look);
    const near = index.near(x, y, from, to);
    for (let k = 0; k < near.count; k++) {
      const i = near.rows[k];
      let count = 0;
      path.x = x[i];
      path.y = y[i];
      path.z = flock.z[i];
      path.margin = settings.margin;
      const among = index.of(path);
      if (!mayBeBlocked(avoiding, i, among)) continue;
      for (const obstacle of among) {
        obstacles.measure(obstacle, path);
        if (path.gap <= 0 || path.gap > look.reach) continue;
        nearby[count] = obstacle;
        // For a boid inside the margin every path would be blocked, so the margin shrinks to under gap/√2 (for
        // corners).
        margins[count++] = Math.min(settings.margin, 0.7 * path.gap);
      }
      if (count > 0 && mustTurn(avoiding, i, count, turns)) turn(avoiding, i);
    }
  },
});
