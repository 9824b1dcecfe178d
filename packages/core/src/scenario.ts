// A scenario with every key filled in. lab's experiment schema gives each key's meaning and default.

export type FlockName = "blue" | "red";

/** Alleles in chromosome order. */
export type Genome = readonly number[];

/** Alleles by gene name, such as `food.near`. */
export type Genes = Record<string, number>;

/** A rectangle, by its centre and size. */
export interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface WorldConfig {
  width: number;
  height: number;
  edges: "turn" | "wrap" | "bounce";
  dt: number;
  duration: number;
  turn: { margin: number; push: number };
}

export interface FoodConfig {
  patches: number;
  stock: number;
  radius: number;
  bite: number;
  regrow: number;
}

export interface FlockConfig {
  size: number;
  evolve: boolean;
  sight: number;
  rivalSight: number;
  forces: string[];
  genes: Genes;
  maxForce: number | null;
  speed: { min: number; max: number; start: number };
  start: { x: number | null; y: number | null; width: number; height: number };
  health: { max: number; drain: number; collisionDrain: number; collisionDistance: number };
}

export interface Scenario {
  world: WorldConfig;
  food: FoodConfig;
  flocks: Record<FlockName, FlockConfig>;
}

/** All that a match depends on besides its scenario. */
export interface Fixture {
  seed: number;
  /** The flocks take each other's starting places. */
  swapped?: boolean;
  /** A flock's genomes, which share its boids equally. A flock that is not named is hand-tuned. */
  genomes?: Partial<Record<FlockName, readonly Genome[]>>;
}

export function hasRival(scenario: Scenario): boolean {
  return scenario.flocks.red.size > 0;
}

export function flockNames(scenario: Scenario): FlockName[] {
  return hasRival(scenario) ? ["blue", "red"] : ["blue"];
}

export function rivalOf(flock: FlockName): FlockName {
  return flock === "blue" ? "red" : "blue";
}

export function stepsOf({ duration, dt }: WorldConfig): number {
  return Math.max(1, Math.round(duration / dt));
}
