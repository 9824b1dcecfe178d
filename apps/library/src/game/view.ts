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

  constructor({ id, x }: Flock) {
    this.id = id.slice();
    [this.x, this.y, this.vx, this.vy, this.health, this.drawX, this.drawY] = Array.from(
      { length: 7 },
      () => x.slice(),
    );
  }
}

/** `clock.behind` is the share of its last step that a flock is drawn short of. */
export function show(
  view: View,
  flock: Flock,
  { space }: Terrain,
  clock: { behind: number },
  from = 0,
): void {
  const { count, id, x, y, vx, vy, health, fromX, fromY } = flock;
  const { width, height, wraps } = space;
  const { behind } = clock;
  view.count = count;
  for (let row = from; row < count; row++) {
    view.id[row] = id[row];
    view.x[row] = x[row];
    view.y[row] = y[row];
    view.vx[row] = vx[row];
    view.vy[row] = vy[row];
    view.health[row] = health[row];
    let dx = x[row] - fromX[row];
    let dy = y[row] - fromY[row];
    if (wraps) {
      dx -= width * Math.round(dx / width);
      dy -= height * Math.round(dy / height);
    }
    const drawX = x[row] - behind * dx;
    const drawY = y[row] - behind * dy;
    view.drawX[row] = wraps ? drawX - width * Math.floor(drawX / width) : drawX;
    view.drawY[row] = wraps ? drawY - height * Math.floor(drawY / height) : drawY;
  }
}
