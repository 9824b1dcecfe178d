import type { Flock } from "../flock.ts";
import type { PullShape, Weight } from "../kernel/pull.ts";
import type { World } from "../world.ts";

export interface GeneDeclaration {
  /** The hand-tuned allele. Evolution keeps within a factor of 100 of it. */
  value: number;
  about: string;
}

/** A force of the usual form, which the SIMD kernel works out: a unit vector times a weight. */
export interface PullDeclaration<Gene extends string = string> extends PullShape {
  sense: "neighbours" | "rivals" | "food";
  /** What the weight's distance d is, for charts. */
  against: string;
  /** Asked again whenever the number of living boids changes. */
  weight(genes: Record<Gene, number>, living: number): Weight;
  /** Boids on the very same point have no direction to part in, so each takes its own. */
  parts?: boolean;
}

/** What `steer` is handed for the boids in rows `from` up to `to`, which share one genome. */
export interface Steering<Gene extends string = string> {
  flock: Flock;
  world: World;
  genes: Record<Gene, number>;
  from: number;
  to: number;
}

/** A steering force: a `pull`, or for any other form a `steer` loop. */
export interface Force<Gene extends string = string> {
  name: string;
  about: string;
  genes: Record<Gene, GeneDeclaration>;
  /** What the genes amount to, as the power of each gene. Without it, each gene is a trait. */
  traits?: Record<string, Partial<Record<NoInfer<Gene>, number>>>;
  pull?: PullDeclaration<NoInfer<Gene>>;
  /** Adds to `flock.ax` and `flock.ay`, and changes nothing else. */
  steer?(steering: Steering<NoInfer<Gene>>): void;
}

/** Infers the gene names, so that the rest of the force is checked against them. */
export function defineForce<Gene extends string>(force: Force<Gene>): Force {
  return force as unknown as Force;
}
