import type { Flock } from "../state/flock.ts";
import { type Measure, total } from "./measure.ts";

export function meanHealth({ health, count, config }: Flock): number {
  return total(health, 0, count) / config.size;
}

export const health: Measure = {
  name: "health",
  about: "Final health per starting boid.",
  taken: "end",
  bounds: ({ health }) => [0, health.max],
  relevant: (_scenario, { config }) => config.health.drain > 0,
  of: meanHealth,
};
