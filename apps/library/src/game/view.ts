import type { Flock, Terrain } from "@flockwork/core";
import type { FlockView } from "../game-types.ts";

/**
 * A copy of a flock for the game to read. Unlike the engine's arrays, these are never replaced, so a game can keep
 * them.
 */
export class View implements FlockView {
  count = 0;
  readonly id: Int32Array;
  readonly x: Float32Array;
  readonly y: Float32Array;
  readonly vx: Float32Array;
  readonly vy: Float32Array;
  readonly health: Float32Array;
  readonly drawX: Float32Array;
  readonly drawY: Float32Array;
  readonly z: Float32Array;
  readonly vz: Float32Array;
  readonly drawZ: Float32Array;

  constructor(capacity: number) {
    this.id = new Int32Array(capacity);
    [
      this.x,
      this.y,
      this.vx,
      this.vy,
      this.health,
      this.drawX,
      this.drawY,
      this.z,
      this.vz,
      this.drawZ,
    ] = Array.from({ length: 10 }, () => new Float32Array(capacity));
  }
}

/** `behind` is how far the drawing lags the last step, as a share of a step. */
type Lag = { behind: number };

function showRow(view: View, flock: Flock, { space }: Terrain, { behind }: Lag, row: number): void {
  const x = flock.x[row];
  const y = flock.y[row];
  view.id[row] = flock.id[row];
  view.x[row] = x;
  view.y[row] = y;
  view.vx[row] = flock.vx[row];
  view.vy[row] = flock.vy[row];
  view.health[row] = flock.health[row];
  const { width, height, depth, wraps } = space;
  const dx = x - flock.fromX[row];
  const dy = y - flock.fromY[row];
  // In a world that wraps, use the minimum-image offset, so that a boid that crossed an edge is not drawn across the
  // world.
  const drawX = x - behind * (wraps ? dx - width * Math.round(dx / width) : dx);
  const drawY = y - behind * (wraps ? dy - height * Math.round(dy / height) : dy);
  view.drawX[row] = wraps ? drawX - width * Math.floor(drawX / width) : drawX;
  view.drawY[row] = wraps ? drawY - height * Math.floor(drawY / height) : drawY;
  if (depth === 0) return;
  const z = flock.z[row];
  const dz = z - flock.fromZ[row];
  const drawZ = z - behind * (wraps ? dz - depth * Math.round(dz / depth) : dz);
  view.z[row] = z;
  view.vz[row] = flock.vz[row];
  view.drawZ[row] = wraps ? drawZ - depth * Math.floor(drawZ / depth) : drawZ;
}

/**
 * Copies a flock into its view, from the row `from` on. All floating-point arithmetic is kept in `showRow`. V8 may
 * keep interpreting the start of this long loop, and its interpreter allocates every non-integer number on the heap.
 */
export function show(view: View, flock: Flock, terrain: Terrain, lag: Lag, from = 0): void {
  view.count = flock.count;
  for (let row = from; row < flock.count; row++) showRow(view, flock, terrain, lag, row);
}
