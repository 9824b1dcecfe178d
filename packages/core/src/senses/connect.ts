import type { Flock } from "../flock.ts";
import type { PullDeclaration, Push, Sense } from "../forces/force.ts";
import { forceNamed, settingsOf } from "../forces/registry.ts";
import * as Feature from "../kernel/features.ts";
import type { Vector } from "../kernel/pull.ts";
import type { FlockConfig } from "../scenario.ts";
import type { World } from "../world.ts";
import type { Points } from "./points.ts";
import { OWN_SIGHT, Scan } from "./scan.ts";

const NEEDS: Record<Vector, number> = {
  centre: Feature.OFFSETS,
  velocity: Feature.OFFSETS | Feature.VELOCITIES,
  relativeVelocity: Feature.OFFSETS | Feature.VELOCITIES,
  nearest: Feature.NEAREST,
  push: 0,
  meanPush: Feature.OFFSETS,
};

const FALLOFFS = { none: 0, unit: Feature.PUSH_UNIT, inverse: Feature.PUSH_INVERSE };

/** A scan that is yet to be made, while forces add to what it has to work out. */
interface Plan {
  sense: Sense;
  range: number;
  features: number;
  pushRange: number;
  /** The forces that read it. */
  readers: string[];
}

function pushFeatures({ falloff, seenOnly }: Push): number {
  return Feature.PUSH | FALLOFFS[falloff] | (seenOnly ? Feature.PUSH_SEEN : 0);
}

function needsOf({ along, distance = along, crowded }: PullDeclaration): number {
  return NEEDS[along] | NEEDS[distance] | (crowded ? Feature.OFFSETS : 0);
}

/** The scans that a flock's forces need: its neighbours, then its food, then any others. */
export function planSenses(config: FlockConfig, foodReach: number, hunts = false): Plan[] {
  const cone = config.view < 180 || config.age.viewPenalty > 0 ? Feature.CONE : 0;
  const foodRange = Math.max(foodReach, config.foodSight ?? Number.POSITIVE_INFINITY);
  const plans: Plan[] = [];
  const plan = (sense: Sense, range: number, features: number): Plan => {
    plans.push({ sense, range, features, pushRange: 0, readers: [] });
    return plans[plans.length - 1];
  };
  const neighbours = (): Plan =>
    plan("neighbours", OWN_SIGHT, Feature.SELF | Feature.OFFSETS | cone);
  const flockmates = neighbours();
  const food = plan("food", foodRange, Feature.NEAREST);

  for (const force of config.forces.map(forceNamed)) {
    const { pull } = force;
    if (!pull) {
      flockmates.features |= Feature.FLOCKMATES;
      continue;
    }
    const push = pull.push?.(settingsOf(force, config), config);
    let chosen: Plan;
    if (pull.sense === "neighbours") {
      // A scan works out one push, so the first comes free with the neighbours.
      chosen = push && flockmates.features & Feature.PUSH ? neighbours() : flockmates;
    } else if (push) {
      chosen = plan(pull.sense, push.range, 0);
    } else if (pull.sense === "food") {
      chosen = food;
    } else {
      const range = pull.sense === "rivals" ? config.rivalSight : config.sight;
      chosen = plan(pull.sense, range, hunts ? cone : 0);
    }
    chosen.features |= needsOf(pull) | (push ? pushFeatures(push) : 0);
    chosen.pushRange = push?.range ?? chosen.pushRange;
    chosen.readers.push(force.name);
  }
  return plans;
}

/** Makes a flock's planned scans, and returns those that have anything to sense. */
export function connectSenses(
  world: World,
  flock: Flock,
  plans: Plan[],
  targets: Record<Sense, Points>,
): Scan[] {
  const scans = plans.map(({ sense, range, features, pushRange, readers }) => {
    const scan = new Scan(
      world.kernel,
      flock,
      targets[sense],
      world.scenario.world,
      features | world.geometry,
      range,
      pushRange,
    );
    for (const force of readers) flock.scans.set(force, scan);
    return scan;
  });
  [flock.neighbours, flock.food] = scans;
  return scans.filter((scan) => scan.targets.count > 0);
}
