// A scenario with every key filled in. lab's experiment schema gives each key's meaning and default.

import type { Dimensions } from "../math/axes.ts";
import type { Quirks } from "./quirks.ts";

/** A key of `flocks`, or "predators". */
export type FlockName = string;

/** Alleles in chromosome order. */
export type Genome = readonly number[];

/** Alleles by gene name, such as `food.near`. */
export type Genes = Record<string, number>;

/** The least and the most. */
export type Range = readonly number[];

/** A point has no z in 2D. In 3D, a point that is given with no z lies in the middle of the depth. */
export interface Point {
  x: number;
  y: number;
  z?: number;
}

/** A rectangle or a box, by its centre and size. */
export interface Area extends Point {
  depth?: number;
  width: number;
  height: number;
}

export interface Circle extends Point {
  radius: number;
}

/** A period of a match, in seconds. If `until` is null, it lasts to the end. */
export interface Period {
  from: number;
  until: number | null;
}

export interface Beacon extends Period, Point {
  strength: number;
  range: number | null;
}

/** An entry of `world.gusts`: a vector that is added to the wind for a period. */
type Gust = Period & Point;

type Shape = "box" | "round";

export interface StartConfig {
  x: number | null;
  y: number | null;
  z: number | null;
  width: number;
  height: number;
  depth: number | null;
  shape: Shape;
  heading: (Required<Point> & { spread: number }) | null;
}

export interface WorldConfig {
  width: number;
  height: number;
  depth: number | null;
  shape: Shape;
  edges: "turn" | "wrap" | "bounce" | "solid";
  dt: number;
  duration: number;
  settle: number;
  turn: { margin: number; push: number };
  wind: Required<Point>;
  gusts: Gust[];
}

export interface FoodConfig {
  patches: number;
  stock: number;
  radius: number;
  bite: number;
  regrow: number;
}

/** The keys that the section `predators` shares with each of `flocks`. */
export interface FlyerConfig {
  evolve: boolean;
  score: string | null;
  sight: number;
  view: number;
  forces: string[];
  genes: Genes;
  settings: Record<string, number>;
  combine: "sum" | "priority";
  smoothing: number;
  maxForce: number | null;
  mass: number;
  speed: { min: number; max: number; start: number; draw: "heading" | "components" };
  frozen: string[];
  ranges: Record<string, Range>;
  cues: string[];
  rivalSight: number | null;
  foodSight: number | null;
  eats: boolean;
  link: number | null;
  informed: number;
  start: StartConfig;
  health: { max: number; drain: number; collisionDrain: number; collisionDistance: number };
  age: { speedPenalty: number; sightPenalty: number; viewPenalty: number };
  stamina: { drain: number; restore: number; exhausted: number };
  perch: { duration: number; height: number };
  scatter: Period[];
}

export interface HuntConfig {
  flocks: FlockName[] | null;
  reach: number;
  rest: number;
  chance: string;
  crowd: number | null;
  meal: number;
  catches: number | null;
}

export interface FlockConfig extends FlyerConfig {
  size: number;
  hunts: HuntConfig | null;
}

export interface PredatorConfig extends FlyerConfig, HuntConfig {
  count: number;
}

/** The kinds of target that a formula can ask about. A sense may also name flocks. */
export const SENSED = [
  "neighbours",
  "rivals",
  "food",
  "predators",
  "obstacles",
  "edges",
  "prey",
  "all",
] as const;
export const FALLOFFS = ["none", "unit", "inverse"] as const;

export interface SenseDefinition {
  /** One of `SENSED`, a flock, or a list of flocks. */
  of: string | FlockName[];
  range: number;
  falloff?: (typeof FALLOFFS)[number];
  keep?: number;
  by?: string;
}

export interface ForceDefinition {
  force: string;
  genes?: Record<string, number | { value: number; min: number; max: number }>;
  senses?: Record<string, SenseDefinition>;
  memory?: Record<string, { start: string; next: string }>;
  let?: Record<string, string>;
}

/** What the user has written as formulas, by name. */
export interface Definitions {
  forces: Record<string, ForceDefinition>;
  measures: Record<string, string>;
  cues: Record<string, string>;
}

/** How a tracker's files are read, and how a model is fitted to them. */
export interface TracksConfig {
  fps: number | null;
  scale: number;
  dimensions: number | null;
  columns: Record<string, string>;
  part: string | null;
  likelihood: number;
  gap: number | null;
  fastest: number | null;
  /** The flock of each group of the tracks. A group with null is left out. */
  flocks: Record<string, FlockName | null>;
  horizon: number | null;
  lookBack: number | null;
  alone: boolean;
  /**
   * The digest of the tracks, and the shift that brings their coordinates into the world. If this is set, each match
   * plays one window of the tracks.
   */
  data: { digest: string; shift: number[] } | null;
}

export interface Scenario {
  world: WorldConfig;
  food: FoodConfig;
  /** Blue, red and then any others. */
  flocks: Record<FlockName, FlockConfig>;
  predators: PredatorConfig;
  obstacles: {
    count: number;
    radius: number;
    smallest: number | null;
    gap: number | null;
    circles: Circle[];
    walls: Area[];
    map: string[];
  };
  goal: { x: number | null; y: number | null; z: number | null; radius: number };
  beacons: Beacon[];
  define: Definitions;
  /** Numbers that are drawn anew for each match, by their dotted keys. */
  randomise: Record<string, Range>;
  quirks: Quirks;
  tracks: TracksConfig | null;
}

/** One match to be played, as in a sports fixture: all that the match depends on besides its scenario. */
export interface Fixture {
  seed: number;
  /** Blue and red take each other's starting places. */
  swapped?: boolean;
  /** Each flock's genomes. Its boids are divided equally among them. A flock that is not named is hand-tuned. */
  genomes?: Partial<Record<FlockName, readonly Genome[]>>;
}

export function dimensionsOf({ depth }: WorldConfig): Dimensions {
  return depth === null ? 2 : 3;
}

export function stepsOf({ duration, dt }: WorldConfig): number {
  return Math.max(1, Math.round(duration / dt));
}

export function isDuring({ from, until }: Period, step: number, { dt }: WorldConfig): boolean {
  return step >= Math.round(from / dt) && (until === null || step < Math.round(until / dt));
}
