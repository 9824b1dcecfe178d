import * as Feature from "../kernel/features.ts";
import type { Memory } from "../kernel/memory.ts";
import { OWN_SIGHT, Scan } from "../kernel/scan.ts";
import type { Points } from "../kernel/tables.ts";
import type { Scenario } from "../scenario/scenario.ts";
import type { Flock } from "../state/flock.ts";

/** A predator's rivals are the boids. `circles` are the centres of round obstacles. */
export type Sense = "neighbours" | "rivals" | "food" | "predators" | "circles";

/** The sum of the offsets away from every target within a range. */
export interface Push {
  range: number;
  /** Each offset as it is, as a unit vector, or divided by its squared length. */
  falloff: "none" | "unit" | "inverse";
  /** Only targets in the field of view push. */
  seenOnly?: boolean;
}

/** What a rule has to know of one kind of target, as the kernel's features. */
export interface Need {
  sense: Sense;
  features: number;
  push?: Push;
  /** In place of the flock's own range for that kind. */
  range?: number;
}

/** One kind of target, with its top speed. */
export type Targets = Record<Sense, { points: Points; speed: number }>;

/** A scan that is yet to be made, while needs add to what it has to work out. */
interface Plan {
  sense: Sense;
  range: number;
  features: number;
  pushRange: number;
  needs: Need[];
}

const FALLOFFS = { none: 0, unit: Feature.PUSH_UNIT, inverse: Feature.PUSH_INVERSE };
/** A shortlist lasts at least this many steps, if observers and targets fly straight at each other. */
const SHORTLIST_STEPS = 10;

/** As few scans as meet the needs. `hunts` says that the view limits all that they sense. */
function plansFor({ config }: Flock, needs: Need[], foodRadius: number, hunts: boolean): Plan[] {
  const cone = config.view < 180 || config.age.viewPenalty > 0 ? Feature.CONE : 0;
  const plans: Plan[] = [];
  for (const need of needs) {
    const { sense, push } = need;
    const own = sense === "neighbours";
    const ranges: Record<Sense, number> = {
      neighbours: config.age.sightPenalty > 0 ? OWN_SIGHT : config.sight,
      rivals: config.rivalSight,
      food: Math.max(foodRadius, config.foodSight ?? Number.POSITIVE_INFINITY),
      predators: config.sight,
      circles: config.sight,
    };
    const apart = need.range !== undefined;
    const range = need.range ?? (push && !own ? push.range : ranges[sense]);
    const limited = own || (hunts && (apart || !push) && sense !== "food");
    // A scan works out one push, so the first comes free with the neighbours.
    let plan = plans.find(
      (one) =>
        one.sense === sense &&
        !apart &&
        one.needs[0].range === undefined &&
        (own ? !(push && one.features & Feature.PUSH) : !push && !(one.features & Feature.PUSH)),
    );
    if (!plan) {
      plan = {
        sense,
        range,
        features: (own ? Feature.SELF | Feature.OFFSETS : 0) | (limited ? cone : 0),
        pushRange: 0,
        needs: [],
      };
      plans.push(plan);
    }
    plan.needs.push(need);
    plan.features |= need.features;
    if (!push) continue;
    plan.features |=
      Feature.PUSH | FALLOFFS[push.falloff] | (push.seenOnly ? Feature.PUSH_SEEN : 0);
    plan.pushRange = push.range;
  }
  return plans;
}

/** Equal needs have one answer, whoever asks. */
function keyOf({ sense, features, range, push }: Need): string {
  return [sense, features, range, push?.range, push?.falloff, push?.seenOnly].join();
}

/** Who one flock notices: a scan for each need, shared where that can be. */
export class Senses {
  /** Those that have anything to sense. */
  readonly scans: Scan[] = [];
  private readonly byNeed = new Map<string, Scan>();

  constructor(
    memory: Memory,
    { world, food }: Scenario,
    flock: Flock,
    needs: Need[],
    targets: Targets,
    hunts: boolean,
  ) {
    const { width, height, edges, dt } = world;
    for (const { sense, range, features, pushRange, needs: met } of plansFor(
      flock,
      needs,
      food.radius,
      hunts,
    )) {
      const { points, speed } = targets[sense];
      const reach = Math.max(range === OWN_SIGHT ? flock.config.sight : range, pushRange);
      const fixed = sense === "circles";
      // The more obstacles there are, the dearer their lists are to make, so the longer they should last.
      const steps = SHORTLIST_STEPS * (fixed ? Math.max(1, Math.sqrt(points.count / 40)) : 1);
      const skin = steps * dt * (flock.config.speed.max + speed);
      const scan = new Scan(memory, flock, points, {
        features: features | (edges === "wrap" ? Feature.WRAP : 0),
        range,
        pushRange,
        width,
        height,
        shortlist: reach + skin < Math.max(width, height) / 2 ? { reach, skin, fixed } : undefined,
      });
      for (const need of met) this.byNeed.set(keyOf(need), scan);
      if (points.capacity > 0) this.scans.push(scan);
    }
  }

  answering(need: Need): Scan {
    const scan = this.byNeed.get(keyOf(need));
    if (!scan) throw new RangeError(`Nothing was asked about ${need.sense}.`);
    return scan;
  }
}
