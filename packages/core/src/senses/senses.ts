import type { Memory } from "../kernel/memory.ts";
import type { Task } from "../kernel/routine.ts";
import type { FlockName, Scenario, SENSED } from "../scenario/scenario.ts";
import type { Space } from "../space/space.ts";
import type { Flock } from "../state/flock.ts";
import type { Pool } from "./pool.ts";
import type { Question, Targets } from "./question.ts";
import { type Push, Summary } from "./summary.ts";

/**
 * `quarry` is a hunter's prey, and any other flock's rivals. `circles` are the centres of round obstacles, and
 * `ahead` looks for obstacles and edges.
 */
export type Sense = (typeof SENSED)[number] | "quarry" | "circles" | "ahead";
export type Thing = "food" | "obstacles" | "edges" | "circles" | "ahead";

/** Where a flock's senses find their targets. */
export interface Scene {
  space: Space;
  flocks: readonly Flock[];
  pool: Pool;
  boidsOf(flocks: FlockName[], observers: Flock): Targets;
  thingsOf(thing: Thing): Targets;
}

/** What a rule has to know of one kind of target. */
export interface Need {
  sense: Sense | FlockName[];
  push?: Push;
  /** In place of the flock's own range for that kind. */
  range?: number;
}

/** A shortlist lasts at least this many steps, if observers and targets fly straight at each other. */
const SHORTLIST_STEPS = 10;

function keyOf(sense: Need["sense"]): string {
  return typeof sense === "string" ? sense : `flocks ${sense}`;
}

/** Who one flock notices. */
export class Senses {
  /** Each with the need that it was made for. */
  private readonly summaries: [Need, Summary][] = [];

  readonly pool: Pool;

  constructor(
    private readonly memory: Memory,
    private readonly scenario: Scenario,
    private readonly flock: Flock,
    private readonly scene: Scene,
  ) {
    this.pool = scene.pool;
  }

  questionFor({ sense: asked, push, range: own }: Need): Question {
    const { flock, scene, scenario } = this;
    const { space } = scene;
    const { sight, rivalSight, foodSight, view, age, hunts } = flock.config;
    const sense = asked === "quarry" ? (hunts ? "prey" : "rivals") : asked;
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
    const targets = flocks ? scene.boidsOf(flocks, flock) : scene.thingsOf(sense as Thing);
    const solid = sense === "obstacles" || sense === "edges";
    return {
      observers: flock,
      targets,
      space,
      shape: sense === "ahead" ? "ahead" : solid ? "solid" : "point",
      range: ownSight ? 0 : range,
      ownSight,
      tagged: flocks?.includes(flock.name),
      pooled: named && scene.flocks.length > 1,
      view: limited && (view < 180 || age.viewPenalty > 0),
      shortlist: this.shortlistFor(targets, Math.max(range, push?.range ?? 0), sense === "circles"),
    };
  }

  /**
   * Needs share a summary where they can: one for each kind of target, in which the first push from flockmates comes
   * free. Its reach decides the order in which the grid adds, so to share in any other way would change bits.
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
      this.summaries.push([need, new Summary(this.memory, this.questionFor(need), push)]);
      return this.summaries[this.summaries.length - 1][1];
    }
    if (push && !shared.push) {
      shared.push = push;
      shared.question.shortlist = this.questionFor(need).shortlist;
    }
    return shared;
  }

  /** The summaries that have been asked for so far. */
  get asked(): Summary[] {
    return this.summaries.map(([, summary]) => summary);
  }

  /** The scans that bring some summaries up to date. Call it once all rules have said what they read. */
  scansOf(summaries: Summary[]): Task[] {
    return summaries
      .filter(({ question }) => question.targets.points.capacity > 0)
      .map((summary) => summary.askedBy((...question) => this.pool.ask(...question)));
  }

  /** The flocks that a sense is of, if it is of boids. A flock's name hides a word. */
  private flocksIn(sense: Need["sense"]): FlockName[] | undefined {
    const { name, role, config } = this.flock;
    const all = this.scene.flocks.map((flock) => flock.name);
    if (typeof sense !== "string") return all.filter((flock) => sense.includes(flock));
    if (sense === "prey" && sense in this.scenario.flocks) return this.flocksIn([sense]);
    if (sense === "quarry") return config.hunts ? role.prey : role.rivals;
    if (sense === "rivals" || sense === "predators" || sense === "prey") return role[sense];
    return sense === "neighbours" ? [name] : sense === "all" ? all : undefined;
  }

  private shortlistFor(targets: Targets, range: number, fixed: boolean): Question["shortlist"] {
    const { width, height, depth, dt } = this.scenario.world;
    const { points, speed = 0, extent = 0 } = targets;
    // The more obstacles there are, the dearer their lists are to make, so the longer they should last.
    const steps = SHORTLIST_STEPS * (fixed ? Math.max(1, Math.sqrt(points.count / 40)) : 1);
    const [reach, skin] = [range + extent, steps * dt * (this.flock.config.speed.max + speed)];
    return reach + skin < Math.max(width, height, depth ?? 0) / 2
      ? { reach, skin, fixed }
      : undefined;
  }
}
