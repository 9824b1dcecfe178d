import type { Memory } from "../kernel/memory.ts";
import type { Request } from "../kernel/request.ts";
import type { Scenario, SENSED } from "../scenario/scenario.ts";
import type { Space } from "../space/space.ts";
import type { Flock } from "../state/flock.ts";
import type { Question, Targets } from "./question.ts";
import { type Push, Summary } from "./summary.ts";

/** A predator's rivals are the boids. `circles` are the centres of round obstacles, and `ahead` looks for obstacles and edges. */
export type Sense = (typeof SENSED)[number] | "circles" | "ahead";

/** What a rule has to know of one kind of target. */
export interface Need {
  sense: Sense;
  push?: Push;
  /** In place of the flock's own range for that kind. */
  range?: number;
}

/** A shortlist lasts at least this many steps, if observers and targets fly straight at each other. */
const SHORTLIST_STEPS = 10;

/** Who one flock notices. */
export class Senses {
  /** Each with the need that it was made for. */
  private readonly summaries: [Need, Summary][] = [];

  /** `hunts` says that the flock's view limits what it senses of other flyers. */
  constructor(
    private readonly memory: Memory,
    private readonly scenario: Scenario,
    private readonly space: Space,
    private readonly flock: Flock,
    private readonly targetsOf: (sense: Sense) => Targets,
    private readonly hunts: boolean,
  ) {}

  questionFor({ sense, push, range: own }: Need): Question {
    const { flock, space, scenario } = this;
    const { sight, rivalSight, foodSight, view, age } = flock.config;
    const ranges: Partial<Record<Sense, number>> = {
      rivals: rivalSight,
      food: Math.max(scenario.food.radius, foodSight ?? Infinity),
      ahead: Infinity,
    };
    const flockmates = sense === "neighbours";
    const range = own ?? (push && !flockmates ? push.range : (ranges[sense] ?? sight));
    const flyers = sense === "rivals" || sense === "predators";
    const limited = flockmates || (this.hunts && flyers && (own !== undefined || !push));
    const ownSight = flockmates && own === undefined && age.sightPenalty > 0;
    const targets = this.targetsOf(sense);
    const solid = sense === "obstacles" || sense === "edges";
    return {
      observers: flock,
      targets,
      space,
      shape: sense === "ahead" ? sense : solid ? "solid" : "point",
      range: ownSight ? 0 : range,
      ownSight,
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
      if (first.sense !== sense || first.range !== range) return false;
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

  /** The scans that bring the summaries up to date. Call it once all rules have said what they read. */
  scans(): Request<"scan">[] {
    return this.summaries
      .filter(([, { question }]) => question.targets.points.capacity > 0)
      .map(([, summary]) => summary.scan());
  }

  private shortlistFor(targets: Targets, range: number, fixed: boolean): Question["shortlist"] {
    const { width, height, dt } = this.scenario.world;
    const { points, speed = 0, extent = 0 } = targets;
    // The more obstacles there are, the dearer their lists are to make, so the longer they should last.
    const steps = SHORTLIST_STEPS * (fixed ? Math.max(1, Math.sqrt(points.count / 40)) : 1);
    const [reach, skin] = [range + extent, steps * dt * (this.flock.config.speed.max + speed)];
    return reach + skin < Math.max(width, height) / 2 ? { reach, skin, fixed } : undefined;
  }
}
