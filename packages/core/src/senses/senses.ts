import type { Memory } from "../kernel/memory.ts";
import type { Task } from "../kernel/routine.ts";
import type { FlockName, Scenario, SENSED } from "../scenario/scenario.ts";
import type { Space } from "../space/space.ts";
import type { Flock } from "../state/flock.ts";
import type { Query, Targets } from "./query.ts";
import type { SharedScans } from "./shared-scans.ts";
import { type Push, Summary } from "./summary.ts";

/**
 * The senses of formulas, and three more. `preyOrRivals` is the prey of a flock that hunts, and the rivals of any
 * other. `circles` are the centres of round obstacles, and `ahead` looks for obstacles and edges along the heading.
 */
export type Sense = (typeof SENSED)[number] | "preyOrRivals" | "circles" | "ahead";
export type ObjectKind = "food" | "obstacles" | "edges" | "circles" | "ahead";

/** Where a flock's senses find their targets. */
export interface TargetSource {
  space: Space;
  flocks: readonly Flock[];
  sharedScans: SharedScans;
  boidsOf(flocks: FlockName[], observers: Flock): Targets;
  objectsOf(kind: ObjectKind): Targets;
}

/** What a force or a measure needs to know about one kind of target. */
export interface Need {
  sense: Sense | FlockName[];
  push?: Push;
  /** A range to use in place of the flock's usual one for that kind of target. */
  range?: number;
}

/** A Verlet list lasts at least this many steps, even if observers and targets fly straight at each other. */
const VERLET_STEPS = 10;

function keyOf(sense: Need["sense"]): string {
  return typeof sense === "string" ? sense : `flocks ${sense}`;
}

/** Decides which targets each sense of one flock has and how far it reaches, and keeps the flock's summaries. */
export class Senses {
  /** Each summary, with the need that it was first made for. */
  private readonly summaries: [Need, Summary][] = [];

  readonly sharedScans: SharedScans;

  constructor(
    private readonly memory: Memory,
    private readonly scenario: Scenario,
    private readonly flock: Flock,
    private readonly source: TargetSource,
  ) {
    this.sharedScans = source.sharedScans;
  }

  queryFor({ sense: asked, push, range: own }: Need): Query {
    const { flock, source, scenario } = this;
    const { space } = source;
    const { sight, rivalSight, foodSight, view, age, hunts } = flock.config;
    const sense = asked === "preyOrRivals" ? (hunts ? "prey" : "rivals") : asked;
    const named = typeof sense !== "string" || sense === "all";
    const ranges: Partial<Record<Sense, number>> = {
      rivals: rivalSight ?? sight,
      food: Math.max(scenario.food.radius, foodSight ?? Infinity),
      ahead: Infinity,
    };
    const flockmates = sense === "neighbours";
    const range =
      own ?? (push && !flockmates ? push.range : ((named ? sight : ranges[sense]) ?? sight));
    const present = this.flocksIn(asked);
    const flocks = present && scenario.tracks?.alone ? [] : present;
    // A boid that does not hunt senses its rivals and predators all round.
    const limited =
      flockmates ||
      named ||
      (flocks !== undefined && hunts !== null && (own !== undefined || !push));
    const ownSight = flockmates && own === undefined && age.sightPenalty > 0;
    const targets = flocks ? source.boidsOf(flocks, flock) : source.objectsOf(sense as ObjectKind);
    const solid = sense === "obstacles" || sense === "edges";
    return {
      observers: flock,
      targets,
      space,
      shape: sense === "ahead" ? "ahead" : solid ? "solid" : "point",
      range: ownSight ? 0 : range,
      ownSight,
      tagged: flocks?.includes(flock.name),
      shareable: named && source.flocks.length > 1,
      view: limited && (view < 180 || age.viewPenalty > 0),
      verlet: this.verletFor(targets, Math.max(range, push?.range ?? 0), sense === "circles"),
    };
  }

  /**
   * The summary for a need. Needs share one where they can: there is one for each kind of target, and that of
   * flockmates also takes the first push that is asked for. A summary's reach decides the order in which the grid
   * adds targets, so sharing in any other way would change the bits of stored runs.
   */
  summaryFor(need: Need): Summary {
    const { sense, push, range } = need;
    const shares = ([first, summary]: [Need, Summary]): boolean => {
      if (keyOf(first.sense) !== keyOf(sense) || first.range !== range) return false;
      if (range !== undefined) return first.push?.falloff === push?.falloff;
      return sense === "neighbours" ? !(push && summary.push) : !push && !summary.push;
    };
    const [, shared] = this.summaries.find(shares) ?? [];
    if (!shared) {
      this.summaries.push([need, new Summary(this.memory, this.queryFor(need), push)]);
      return this.summaries[this.summaries.length - 1][1];
    }
    if (push && !shared.push) {
      shared.push = push;
      shared.query.verlet = this.queryFor(need).verlet;
    }
    return shared;
  }

  /** The summaries that have been asked for so far. */
  get asked(): Summary[] {
    return this.summaries.map(([, summary]) => summary);
  }

  /** The scans that bring some summaries up to date. Call this only once all programs have said what they read. */
  scansOf(summaries: Summary[]): Task[] {
    return summaries
      .filter(({ query }) => query.targets.points.capacity > 0)
      .map((summary) => summary.scanWith((...query) => this.sharedScans.scanFor(...query)));
  }

  /**
   * The flocks that a sense looks at, or undefined if it does not look at boids. A flock named "prey" shadows that
   * word.
   */
  private flocksIn(sense: Need["sense"]): FlockName[] | undefined {
    const { name, role, config } = this.flock;
    const all = this.source.flocks.map((flock) => flock.name);
    if (typeof sense !== "string") return all.filter((flock) => sense.includes(flock));
    if (sense === "prey" && sense in this.scenario.flocks) return this.flocksIn([sense]);
    if (sense === "preyOrRivals") return config.hunts ? role.prey : role.rivals;
    if (sense === "rivals" || sense === "predators" || sense === "prey") return role[sense];
    return sense === "neighbours" ? [name] : sense === "all" ? all : undefined;
  }

  private verletFor(targets: Targets, range: number, fixed: boolean): Query["verlet"] {
    const { width, height, depth, dt } = this.scenario.world;
    const { points, speed = 0, extent = 0 } = targets;
    // The more obstacles there are, the more their lists cost to make, so the longer the lists should last.
    const steps = VERLET_STEPS * (fixed ? Math.max(1, Math.sqrt(points.count / 40)) : 1);
    const [reach, skin] = [range + extent, steps * dt * (this.flock.config.speed.max + speed)];
    return reach + skin < Math.max(width, height, depth ?? 0) / 2
      ? { reach, skin, fixed }
      : undefined;
  }
}
