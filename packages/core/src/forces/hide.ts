import { length } from "../math/portable-math.ts";
import type { Space } from "../space/space.ts";
import type { Obstacle } from "../space/vicinity.ts";
import type { Flock } from "../state/flock.ts";
import { defineForce, type Steering } from "./force.ts";
import { push } from "./push.ts";

type Hiding = Steering<"gain", "range" | "gap">;

/** The boid at hand, with the offsets to its threat and to its best spot so far. A `Path` says why it is shared. */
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

/** Keeps the nearest boid of one flock as the threat, if it is nearer than any so far. */
function watch({ x, y, z, count }: Flock, space: Space): void {
  for (let p = 0; p < count; p++) {
    // The shortest offset and its length are written out, since V8 may inline no call here.
    let dx = x[p] - boid.x;
    let dy = y[p] - boid.y;
    if (space.wraps) {
      dx -= space.width * Math.round(dx / space.width);
      dy -= space.height * Math.round(dy / space.height);
    }
    // Most are too far along one axis alone, which saves the root.
    if (Math.abs(dx) >= boid.toThreat || Math.abs(dy) >= boid.toThreat) continue;
    let dz = z[p] - boid.z;
    if (space.wraps && dz !== 0) dz -= space.depth * Math.round(dz / space.depth);
    const distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
    if (distance >= boid.toThreat) continue;
    boid.toThreat = distance;
    boid.threatX = dx;
    boid.threatY = dy;
    boid.threatZ = dz;
  }
}

/** Keeps the spot behind an obstacle, if it is the nearest so far. */
function consider(obstacle: Obstacle, space: Space, { gap }: Hiding["settings"]): void {
  const dx = space.offsetX(boid.x, obstacle.x);
  const dy = space.offsetY(boid.y, obstacle.y);
  const dz = space.offsetZ(boid.z, obstacle.z);
  const apart = length(dx - boid.threatX, dy - boid.threatY, dz - boid.threatZ);
  const ux = (dx - boid.threatX) / apart;
  const uy = (dy - boid.threatY) / apart;
  const uz = (dz - boid.threatZ) / apart;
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
    for (let row = from; row < to; row++) {
      boid.x = flock.x[row];
      boid.y = flock.y[row];
      boid.z = flock.z[row];
      boid.toThreat = settings.range;
      for (let i = 0; i < predators.length; i++) watch(predators[i], terrain.space);
      if (boid.toThreat < settings.range) takeCover(hiding, row);
    }
  },
});
