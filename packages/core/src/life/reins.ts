import type { Flock } from "../state/flock.ts";

/** Velocities that are given from outside, for rows that never close up. They take the place of a flyer's forces. */
export class Reins {
  /** Each row's x and y, or NaN where it steers itself. */
  readonly velocities: Float64Array;

  constructor(private readonly flock: Flock) {
    this.velocities = new Float64Array(2 * flock.capacity).fill(Number.NaN);
  }

  /** Call it between steering and moving. */
  pull(): void {
    const { flock, velocities } = this;
    for (let row = 0; row < flock.count; row++) {
      if (Number.isNaN(velocities[2 * row])) continue;
      flock.vx[row] = velocities[2 * row];
      flock.vy[row] = velocities[2 * row + 1];
      flock.ax[row] = 0;
      flock.ay[row] = 0;
    }
  }
}
