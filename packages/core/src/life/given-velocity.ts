import type { Flock } from "../state/flock.ts";

/**
 * Gives each boid that a game steers the velocity that the game chose, and clears its forces. Call this after the
 * forces are summed and before the move.
 */
export function applyGivenVelocities(flock: Flock): void {
  const { count, steered, givenX, givenY, givenZ, vx, vy, vz, ax, ay, az, tally } = flock;
  for (let row = 0; tally.steered && row < count; row++) {
    if (!steered[row]) continue;
    vx[row] = givenX[row];
    vy[row] = givenY[row];
    vz[row] = givenZ[row];
    az[row] = 0;
    ax[row] = 0;
    ay[row] = 0;
  }
}
