import { createRequire } from "node:module";
import type * as Yuka from "yuka";

const yuka: typeof Yuka = createRequire(import.meta.url)("yuka");

/** The contest's own. */
export const [SIGHT, DT, SPEED, FORCE] = [12, 0.1, 4, 6];

export type Start = { x: number; y: number; vx: number; vy: number };

/** The peers have no edges, so their worlds wrap, which keeps the density the same. */
export function wrapped(value: number, size: number): number {
  return value < 0 ? value + size : value >= size ? value - size : value;
}

/** A flock with yuka's three behaviours. Returns its step. The cells of its index are about two sights wide. */
export function yukaWorld(
  starts: Start[],
  width: number,
  height: number,
  indexed: boolean,
): () => void {
  const manager = new yuka.EntityManager();
  const [across, down] = [width, height].map((size) => Math.round(size / (2 * SIGHT)));
  if (indexed)
    manager.spatialIndex = new yuka.CellSpacePartitioning(width, 2, height, across, 1, down);
  const behaviours = [
    new yuka.AlignmentBehavior(),
    new yuka.CohesionBehavior(),
    new yuka.SeparationBehavior(),
  ];
  for (const { x, y, vx, vy } of starts) {
    const vehicle = Object.assign(new yuka.Vehicle(), {
      updateNeighborhood: true,
      neighborhoodRadius: SIGHT,
      maxSpeed: SPEED,
      maxForce: FORCE,
    });
    vehicle.position.set(x - width / 2, 0, y - height / 2);
    vehicle.velocity.set(vx, 0, vy);
    for (const behaviour of behaviours) vehicle.steering.add(behaviour);
    manager.add(vehicle);
  }
  return () => {
    manager.update(DT);
    for (const { position } of manager.entities) {
      position.x = wrapped(position.x + width / 2, width) - width / 2;
      position.z = wrapped(position.z + height / 2, height) - height / 2;
    }
  };
}
