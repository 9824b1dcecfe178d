import type { Kind } from "../formula/operations.ts";
import type { Dimensions } from "../math/axes.ts";
import type { FlockConfig, Range } from "../scenario/scenario.ts";
import type { Rule } from "../senses/rule.ts";
import type { Keeping } from "../senses/runner.ts";
import type { Need, Sense } from "../senses/senses.ts";
import type { Push } from "../senses/summary.ts";
import type { Flock } from "../state/flock.ts";
import type { Surroundings } from "../state/surroundings.ts";
import { PULLED, type PullShape, pullRule, type Weight } from "./pull.ts";

/** A gene and its hand-tuned allele, or a setting and its default. */
export interface Declared {
  value: number;
  about: string;
  /** For a gene: where it evolves, if not within a factor of 100 of its value. */
  range?: Range;
}

export type Settings<Setting extends string = string> = Record<Setting, number>;

/** A built-in force of the usual form: a unit vector times a weight. */
export interface PullDeclaration<Gene extends string = string, Setting extends string = string>
  extends PullShape {
  sense: Sense;
  /** Needed to pull along `push` or `meanPush`. */
  push?(settings: Settings<Setting>, flock: FlockConfig): Push;
  /** What the weight's distance is, for charts. For a push, it is the distance to one target. */
  against: string;
  /** Asked again whenever the number of living boids changes. It gives the same terms each time. */
  weight(genes: Record<Gene, number>, living: number): Weight;
  /** It holds the flock together, so it is reversed while the flock scatters. */
  gathers?: boolean;
}

/** Reynolds's steering towards the goal, which the kernel works out for the boids that know it. */
export type Homing =
  /** The speed wanted for each unit of distance to the goal's centre. */
  | { gain: number; eagerness: number }
  /** Top speed, falling in proportion from this far outside the goal's radius, and no force inside it. */
  | { gain: number; slowing: number };

/** What `steer` is handed for the boids in rows `from` up to `to`, which share one genome. */
export interface Steering<Gene extends string = string, Setting extends string = string>
  extends Surroundings {
  flock: Flock;
  /** The flocks that hunt it. */
  predators: Flock[];
  genes: Record<Gene, number>;
  settings: Settings<Setting>;
  from: number;
  to: number;
}

/** A force as programs for the kernel. */
export interface Rules {
  /** It adds the force to each boid's. */
  force: Rule;
  /** Each ranks the targets of a sense that keeps `count` of them. */
  keeps?: Keeping[];
  /** These two give a value for each of `columns`, which are the flock's. */
  memory?: { columns(dimensions: Dimensions): string[]; start: Rule; next: Rule };
  /** Its named parts, for the inspector: the kind of each, in order. */
  parts?: { names: [name: string, kind: Kind][]; rule: Rule };
}

/** A steering force. It has `rules` unless it is worked out in 64 bits, by `home` or by a `steer` loop. */
export interface Force<Gene extends string = string, Setting extends string = string> {
  name: string;
  about: string;
  genes: Record<Gene, Declared>;
  /** Numbers that a scenario sets, and that evolve only if it gives them a range. */
  settings?: Record<Setting, Declared>;
  /** What the genes amount to, as the power of each gene. Without it, each gene is a trait. */
  traits?: Record<string, Partial<Record<NoInfer<Gene>, number>>>;
  /** `defineForce` makes rules of it. */
  pull?: PullDeclaration<NoInfer<Gene>, NoInfer<Setting>>;
  home?(genes: Record<NoInfer<Gene>, number>, settings: Settings<NoInfer<Setting>>): Homing;
  rules?(): Rules;
  /** The senses of its own that its rules read, by name. */
  senses?(settings: Settings<NoInfer<Setting>>, flock: FlockConfig): Record<string, Need>;
  /** Calls `push` for its rows, and changes nothing else. */
  steer?(steering: Steering<NoInfer<Gene>, NoInfer<Setting>>): void;
  /** Whether `steer` has anything to do in a world. Always, if absent. */
  steers?(surroundings: Surroundings): boolean;
}

/** Infers the names of genes and settings, so that the rest of the force is checked against them. */
export function defineForce<Gene extends string, Setting extends string = never>(
  force: Force<Gene, Setting>,
): Force {
  const { pull, genes } = force as unknown as Force;
  if (!pull) return force as unknown as Force;
  const handTuned = Object.entries(genes).map(([gene, { value }]) => [gene, value]);
  let rules: Rules | undefined;
  return {
    ...(force as unknown as Force),
    rules() {
      rules ??= { force: pullRule(pull, pull.weight(Object.fromEntries(handTuned), 1)) };
      return rules;
    },
    senses: (settings, flock) => ({
      [PULLED]: { sense: pull.sense, push: pull.push?.(settings, flock) },
    }),
  };
}
