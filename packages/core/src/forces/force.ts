import type { Kind } from "../formula/operations.ts";
import type { Dimensions } from "../math/axes.ts";
import type { FlockConfig, Range } from "../scenario/scenario.ts";
import type { BoidProgram } from "../senses/boid-program.ts";
import type { Ranking } from "../senses/program-loader.ts";
import type { Need, Sense } from "../senses/senses.ts";
import type { Push } from "../senses/summary.ts";
import type { Flock } from "../state/flock.ts";
import type { Surroundings } from "../state/surroundings.ts";
import { PULLED, type PullShape, pullProgram, type Weight } from "./pull.ts";

/** A gene and its hand-tuned allele, or a setting and its default. */
export interface Declared {
  value: number;
  about: string;
  /** The range that a gene evolves in. Without one, it stays within a factor of 100 of its value. */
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
  /** Called again whenever the number of living boids changes. It must give the same powers of d each time. */
  weight(genes: Record<Gene, number>, living: number): Weight;
  /** Set for a force that holds the flock together, which is reversed while the flock scatters. */
  gathers?: boolean;
}

/** Reynolds's steering towards the goal, which the kernel works out for the boids that know it. */
export type GoalSteering =
  /** The speed wanted for each unit of distance to the goal's centre. */
  | { gain: number; eagerness: number }
  /** Top speed, falling in proportion from this far outside the goal's radius, and no force inside it. */
  | { gain: number; slowing: number };

/** What `steer` is handed for the boids in rows `from` up to `to`, which share one genome. */
export interface SteerInput<Gene extends string = string, Setting extends string = string>
  extends Surroundings {
  flock: Flock;
  /** The flocks that hunt this one. */
  predators: Flock[];
  genes: Record<Gene, number>;
  settings: Settings<Setting>;
  from: number;
  to: number;
}

/** A force as programs for the kernel. */
export interface ForcePrograms {
  /** Adds the force to each boid's sum. */
  force: BoidProgram;
  /** One for each sense that keeps only some of its targets. */
  keeps?: Ranking[];
  /** The flock's columns for the force's memories, and the programs that give their first and their next values. */
  memory?: { columns(dimensions: Dimensions): string[]; start: BoidProgram; next: BoidProgram };
  /** For the inspector: the name and kind of each `let` part, and the program that works them out in that order. */
  parts?: { names: [name: string, kind: Kind][]; program: BoidProgram };
}

/** A steering force. Most have `programs`, in 32 bits. `goalSteering` and a `steer` loop work in 64 bits instead. */
export interface Force<Gene extends string = string, Setting extends string = string> {
  name: string;
  about: string;
  genes: Record<Gene, Declared>;
  /** Numbers that a scenario sets, and that evolve only if it gives them a range. */
  settings?: Record<Setting, Declared>;
  /** What the genes amount to, as the power of each gene. Without it, each gene is a trait. */
  traits?: Record<string, Partial<Record<NoInfer<Gene>, number>>>;
  /** The usual form of a built-in force, from which `defineForce` makes `programs` and `senses`. */
  pull?: PullDeclaration<NoInfer<Gene>, NoInfer<Setting>>;
  goalSteering?(
    genes: Record<NoInfer<Gene>, number>,
    settings: Settings<NoInfer<Setting>>,
  ): GoalSteering;
  programs?(): ForcePrograms;
  /** The force's own senses, by the names that its programs read them under. */
  senses?(settings: Settings<NoInfer<Setting>>, flock: FlockConfig): Record<string, Need>;
  /** A plain JavaScript loop. It must call `push` for the rows that it is given, and change nothing else. */
  steer?(steering: SteerInput<NoInfer<Gene>, NoInfer<Setting>>): void;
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
  let programs: ForcePrograms | undefined;
  return {
    ...(force as unknown as Force),
    programs() {
      programs ??= { force: pullProgram(pull, pull.weight(Object.fromEntries(handTuned), 1)) };
      return programs;
    },
    senses: (settings, flock) => ({
      [PULLED]: { sense: pull.sense, push: pull.push?.(settings, flock) },
    }),
  };
}
