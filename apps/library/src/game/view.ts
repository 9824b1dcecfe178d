import type { Flock, Terrain } from "@flockwork/core";
import type { FlockView } from "../game-types.ts";

/** A flock in arrays of its own, which stay the same ones for as long as the game has them. */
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

/** `behind` is the share of its last step that a flock is drawn short of. */
type Clock = { behind: number };

function showRow(
  view: View,
  flock: Flock,
  { space }: Terrain,
  { behind }: Clock,
  row: number,
): void {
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
  // One that has wrapped came the short way, over the edge.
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

/** It handles no fraction itself: V8 may go on interpreting the start of a long loop, and would allocate each. */
export function show(view: View, flock: Flock, terrain: Terrain, clock: Clock, from = 0): void {
  view.count = flock.count;
  for (let row = from; row < flock.count; row++) showRow(view, flock, terrain, clock, row);
}
