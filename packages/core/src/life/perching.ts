import type { WorldConfig } from "../scenario/scenario.ts";
import type { Flock } from "../state/flock.ts";
import { flyingSpeed } from "./stamina.ts";

/** A boid that comes down to the ground sits there a while, then flies at least as long again. */
export function perch(flock: Flock, { dt, height }: WorldConfig): void {
  const { y, vx, vy, vz, perched, topSpeed, config } = flock;
  const steps = Math.max(1, Math.round(config.perch.duration / dt));
  for (let i = 0; i < flock.count; i++) {
    if (perched[i] < 0) {
      perched[i]++;
    } else if (perched[i] > 1) {
      perched[i]--;
    } else if (perched[i] === 1) {
      perched[i] = -steps;
      topSpeed[i] = flyingSpeed(flock, i);
      vy[i] = -topSpeed[i];
    } else if (vy[i] > 0 && y[i] >= height - config.perch.height) {
      perched[i] = steps;
      topSpeed[i] = 0;
      vx[i] = 0;
      vy[i] = 0;
      vz[i] = 0;
    }
  }
}
