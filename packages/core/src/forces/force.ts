import type { Flock } from "../flock.ts";
import type { PullShape, Weight } from "../kernel/pull.ts";
import type { FlockConfig } from "../scenario.ts";
import type { World } from "../world.ts";

/** A gene and its hand-tuned allele, or a setting and its default. */
export interface Declared {
  value: number;
  about: string;
}

export type Settings<Setting extends string = string> = Record<Setting, number>;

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

/** A force of the usual form, which the SIMD kernel works out: a unit vector times a weight. */
export interface PullDeclaration<Gene extends string = string, Setting extends string = string>
  extends PullShape {
  sense: Sense;
  /** Needed to pull along `push` or `meanPush`. */
  push?(settings: Settings<Setting>, flock: FlockConfig): Push;
  /** What the weight's distance is, for charts. For a push, it is the distance to one target. */
  against: string;
  /** Asked again whenever the number of living boids changes. */
  weight(genes: Record<Gene, number>, living: number): Weight;
  /** Boids on the very same point have no direction to part in, so each takes its own. */
  parts?: boolean;
  /** It holds the flock together, so it is reversed while the flock scatters. */
  gathers?: boolean;
}

/** What `steer` is handed for the boids in rows `from` up to `to`, which share one genome. */
export interface Steering<Gene extends string = string, Setting extends string = string> {
  flock: Flock;
  world: World;
  genes: Record<Gene, number>;
  settings: Settings<Setting>;
  from: number;
  to: number;
}

/** A steering force: a `pull`, a `steer` loop for any other form, or both. */
export interface Force<Gene extends string = string, Setting extends string = string> {
  name: string;
  about: string;
  /** Evolution keeps each within a factor of 100 of its hand-tuned value. */
  genes: Record<Gene, Declared>;
  /** Numbers that a scenario sets and evolution leaves alone. */
  settings?: Record<Setting, Declared>;
  /** What the genes amount to, as the power of each gene. Without it, each gene is a trait. */
  traits?: Record<string, Partial<Record<NoInfer<Gene>, number>>>;
  pull?: PullDeclaration<NoInfer<Gene>, NoInfer<Setting>>;
  /** Calls `flock.push` for its rows, and changes nothing else. */
  steer?(steering: Steering<NoInfer<Gene>, NoInfer<Setting>>): void;
}

/** Infers the names of genes and settings, so that the rest of the force is checked against them. */
export function defineForce<Gene extends string, Setting extends string = never>(
  force: Force<Gene, Setting>,
): Force {
  return force as unknown as Force;
}
