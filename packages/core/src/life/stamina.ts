import { clamp } from "../math/portable-math.ts";
import type { Flock } from "../state/flock.ts";
import { restedSpeed } from "./age.ts";

/** The top speed of a boid in the air, given its age and stamina. */
export function flyingSpeed({ config, age, stamina }: Flock, row: number): number {
  const { exhausted } = config.stamina;
  return restedSpeed(config, age[row]) * (exhausted + (1 - exhausted) * stamina[row]);
}

/** Flying spends stamina with the square of the speed. Eating, which restores it, comes earlier in the step. */
export function spendStamina(flock: Flock, dt: number): void {
  const { vx, vy, vz, stamina, topSpeed, perched, config } = flock;
  const cost = (config.stamina.drain * dt) / (config.speed.max * config.speed.max || 1);
  for (let i = 0; i < flock.count; i++) {
    stamina[i] = clamp(stamina[i] - cost * (vx[i] * vx[i] + vy[i] * vy[i] + vz[i] * vz[i]), 0, 1);
    if (perched[i] <= 0) topSpeed[i] = flyingSpeed(flock, i);
  }
}
