import { length } from "../math/portable-math.ts";
import type { Obstacle } from "../space/obstacle-index.ts";
import type { Space } from "../space/space.ts";
import type { Flock } from "../state/flock.ts";
import { defineForce, type SteerInput } from "./force.ts";
import { push } from "./push.ts";

type Hiding = SteerInput<"gain", "range" | "gap">;

/**
 * The current boid, with the offsets to its threat and to its best spot so far. `Segment` explains why it is reused.
 */
const boid = {
  x: 0,
  y: 0,
  z: 0,
  reach: 0,
  threatX: 0,
  threatY: 0,
  threatZ: 0,
  toThreat: 0,
  spotX: 0,
  spotY: 0,
  spotZ: 0,
  toSpot: 0,
};

/** Keeps one boid of a flock as the threat, if it is nearer than any so far. */
function watch({ x, y, z }: Flock, p: number, space: Space): void {
  const dx = space.offsetX(boid.x, x[p]);
  const dy = space.offsetY(boid.y, y[p]);
  const dz = space.offsetZ(boid.z, z[p]);
  const distance = length(dx, dy, dz);
  if (distance >= boid.toThreat) return;
  boid.toThreat = distance;
  boid.threatX = dx;
  boid.threatY = dy;
  boid.threatZ = dz;
}

/** Keeps the spot behind an obstacle, if it is the nearest so far. */
function consider(obstacle: Obstacle, space: Space, { gap }: Hiding["settings"]): void {
  const dx = space.offsetX(boid.x, obstacle.x);
  const dy = space.offsetY(boid.y, obstacle.y);
  const dz = space.offsetZ(boid.z, obstacle.z);
  // The spot behind a circle further away than this cannot be the nearest, which rules most out with no square root.
  const within = 1.001 * (boid.toSpot + gap + obstacle.radius);
  if (obstacle.radius > 0 && dx * dx + dy * dy + dz * dz > within * within) return;
  const between = length(dx - boid.threatX, dy - boid.threatY, dz - boid.threatZ);
  const ux = (dx - boid.threatX) / between;
  const uy = (dy - boid.threatY) / between;
  const uz = (dz - boid.threatZ) / between;
  // How far the predator's line of sight runs from the obstacle's centre to its far side.
  const depth =
    obstacle.radius ||
    Math.min(
      obstacle.halfWidth / Math.abs(ux),
      obstacle.halfHeight / Math.abs(uy),
      uz === 0 ? Infinity : obstacle.halfDepth / Math.abs(uz),
    );
  const spotX = dx + (depth + gap) * ux;
  const spotY = dy + (depth + gap) * uy;
  const spotZ = dz + (depth + gap) * uz;
  const away = length(spotX, spotY, spotZ);
  if (!(away < boid.toSpot)) return;
  boid.toSpot = away;
  boid.spotX = spotX;
  boid.spotY = spotY;
  boid.spotZ = spotZ;
}

function takeCover(
  { flock, terrain: { space, obstacles }, genes, settings }: Hiding,
  row: number,
): void {
  boid.toSpot = settings.range;
  boid.spotX = 0;
  boid.spotY = 0;
  boid.spotZ = 0;
  // A hiding place is within the gap of its obstacle.
  boid.reach = settings.range + settings.gap;
  for (const obstacle of obstacles.within(boid).of(boid))
    if (!obstacle.edge) consider(obstacle, space, settings);
  if (boid.toSpot > 0)
    push(flock, row, boid.spotX, boid.spotY, boid.spotZ, genes.gain / boid.toSpot);
}

/** Asked for in section 4.5.3 of Brüschke and Golks 2022. */
export const hide = defineForce({
  name: "hide",
  about:
    "Towards the nearest spot that has an obstacle between it and the nearest predator, by gain.",
  genes: { gain: { value: 3, about: "The pull of a hiding place." } },
  settings: {
    range: { value: 20, about: "A boid hides from a predator this close, at a spot this close." },
    gap: { value: 2, about: "How far behind its obstacle a hiding place is." },
  },
  steer(hiding) {
    const { flock, from, to, predators, terrain, settings } = hiding;
    const { wraps, width, height } = terrain.space;
    // The longest that an offset can be along each axis. Reflecting a difference at that length needs no branch.
    const mostX = wraps ? width / 2 : width;
    const mostY = wraps ? height / 2 : height;
    const near = 1.001 * settings.range + 1e-9 * (width + height);
    for (let row = from; row < to; row++) {
      const ownX = flock.x[row];
      const ownY = flock.y[row];
      boid.x = ownX;
      boid.y = ownY;
      boid.z = flock.z[row];
      boid.toThreat = settings.range;
      for (let i = 0; i < predators.length; i++) {
        const { x, y, count } = predators[i];
        for (let p = 0; p < count; p++) {
          // A cheap test of the squared distance rules out most predators before `watch` measures them exactly.
          const dx = mostX - Math.abs(Math.abs(x[p] - ownX) - mostX);
          const dy = mostY - Math.abs(Math.abs(y[p] - ownY) - mostY);
          if (dx * dx + dy * dy < near * near) watch(predators[i], p, terrain.space);
        }
      }
      if (boid.toThreat < settings.range) takeCover(hiding, row);
    }
  },
});
