import type { Flock } from "../flock.ts";
import * as Feature from "../kernel/features.ts";
import type { World } from "../world.ts";
import type { Points } from "./points.ts";
import { OWN_SIGHT, Scan } from "./scan.ts";

export const SCANS_PER_FLOCK = 3;

/** Sets up what a flock senses, and returns the scans that need answering each step. */
export function connectSenses(world: World, flock: Flock, rivals: Points): Scan[] {
  const { config } = flock;
  const scan = (targets: Points, range: number, features: number): Scan =>
    new Scan(world.kernel, flock, targets, world.scenario.world, features | world.geometry, range);

  flock.neighbours = scan(flock, OWN_SIGHT, Feature.FLOCKMATES);
  flock.rivals = scan(rivals, config.rivalSight, Feature.OFFSETS);
  flock.food = scan(world.food.stocked, Number.POSITIVE_INFINITY, Feature.NEAREST);
  return [flock.neighbours, flock.rivals, flock.food];
}
