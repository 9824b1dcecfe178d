import {
  chromosomeOf,
  type FlockName,
  flockNames,
  genomeFrom,
  isPlayable,
  type Scenario,
  World,
} from "@flockwork/core";
import { checkOwnKeys } from "./own-keys.ts";
import { scenarios } from "./scenarios.generated.ts";
import type { Genome } from "./types.ts";

export type { Genome };

/** The living are the first `count` rows of each column. Rows close up when a boid dies. */
export interface FlockView {
  readonly count: number;
  readonly id: ArrayLike<number>;
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  readonly vx: ArrayLike<number>;
  readonly vy: ArrayLike<number>;
  readonly health: ArrayLike<number>;
}

/** A match in progress. Its views are live: they change with every step. */
export interface FlockWorld {
  readonly width: number;
  readonly height: number;
  /** Seconds in a step. */
  readonly dt: number;
  readonly steps: number;
  /** The match has ended. A game may go on stepping all the same. */
  readonly over: boolean;
  readonly blue: FlockView;
  readonly red: FlockView | null;
  readonly predators: FlockView | null;
  /** A patch with no stock is waiting to reappear. */
  readonly food: readonly { x: number; y: number; stock: number }[];
  step(): void;
  hash(): string;
}

export interface WorldOptions {
  /** A preset's name, or an object with an experiment's keys. By default the contest. */
  experiment?: string | object;
  /** As `flockwork export RUN --table champion --json` prints it. By default hand-tuned. */
  blue?: Genome;
  red?: Genome;
  /** By default 1. */
  seed?: number;
}

/** Sections whose keys are the user's own. */
const OPEN = ["genes", "settings"];
/** Sections that no preset fills, and that `checkOwnKeys` answers for. */
const WHOLE = /^(define\.\w+|randomise|flocks\.\w+\.ranges)$/;

/** What an item of each list may leave out. Undefined has to be given. */
const SPELL = { from: 0, until: null };
const ITEMS: Record<string, Record<string, number | null | undefined>> = {
  scatter: SPELL,
  gusts: { x: 0, y: 0, ...SPELL },
  beacons: { x: undefined, y: undefined, strength: 1, range: null, ...SPELL },
  circles: { x: undefined, y: undefined, radius: undefined },
  walls: { x: undefined, y: undefined, width: undefined, height: undefined },
};

function laidOverItem(item: unknown, path: string[]): unknown {
  const defaults = ITEMS[path[path.length - 2]];
  if (!defaults) return item;
  const missing = Object.keys(defaults).find(
    (key) => defaults[key] === undefined && !(key in Object(item)),
  );
  if (missing) throw new TypeError(`${path.join(".")}: ${missing} is missing.`);
  return laidOver(
    Object.fromEntries(Object.entries(defaults).map(([key, value]) => [key, value ?? null])),
    item,
    path,
  );
}

/** The full checks would triple this entry's size, so only names and kinds of value are checked. */
function laidOver(base: unknown, given: unknown, path: string[]): unknown {
  if (given === undefined) return base;
  const kind = (value: unknown): string => (Array.isArray(value) ? "list" : typeof value);
  const numeric = [base, given].every((value) => value === null || Number.isFinite(value));
  if (!numeric && (given === null || kind(base) !== kind(given) || kind(base) === "number")) {
    throw new TypeError(
      `${path.join(".")}: found ${JSON.stringify(given)}, where the preset has ${JSON.stringify(base)}.`,
    );
  }
  if (WHOLE.test(path.join("."))) return given;
  if (Array.isArray(given)) return given.map((item, i) => laidOverItem(item, [...path, String(i)]));
  if (numeric || kind(base) !== "object") return given;
  const result: Record<string, unknown> = { ...(base as object) };
  for (const [key, value] of Object.entries(given as object)) {
    const open = OPEN.includes(path[path.length - 1]);
    if (!open && !Object.hasOwn(result, key))
      throw new TypeError(`${[...path, key].join(".")}: unknown key.`);
    result[key] = laidOver(open ? 0 : result[key], value, [...path, key]);
  }
  return result;
}

/** An experiment's keys that no match depends on. */
const SEARCH_KEYS = [
  "$schema",
  "name",
  "seed",
  "fitness",
  "score",
  "ga",
  "validation",
  "test",
  "stop",
];

function read(experiment: string | object): { scenario: Scenario; rival?: Genome | null } {
  const given: { extends?: string; rival?: Genome | null } =
    typeof experiment === "string" ? { extends: experiment } : experiment;
  const { extends: named = "contest", rival, ...rest } = given;
  // The contest's world is the defaults.
  const preset = named === "none" ? "contest" : named;
  if (!Object.hasOwn(scenarios, preset))
    throw new TypeError(
      `There is no preset "${preset}". Allowed: ${Object.keys(scenarios).join(", ")}.`,
    );
  const keys = Object.fromEntries(
    Object.entries(rest).filter(([key]) => !SEARCH_KEYS.includes(key)),
  );
  return { scenario: laidOver(scenarios[preset], keys, []) as Scenario, rival };
}

function allelesOf(scenario: Scenario, flock: FlockName, genome: Genome): readonly number[] {
  if (!genome.genes) throw new TypeError(`${flock}'s genome must be an object with "genes".`);
  const chromosome = chromosomeOf(scenario, flock);
  const names = chromosome.genes.map((gene) => gene.name);
  for (const [name, allele] of Object.entries(genome.genes)) {
    const gene = chromosome.genes[names.indexOf(name)];
    if (!gene)
      throw new TypeError(`${flock} has no gene "${name}". Its genes are ${names.join(", ")}.`);
    if (!Number.isFinite(allele) || !isPlayable(gene, allele))
      throw new TypeError(
        `${name}: found ${allele}; allowed: a number from ${gene.playable.join(" to ")}.`,
      );
  }
  return genomeFrom(chromosome, genome.genes);
}

/** Starts a match on the same engine as the command line, with the same bits. */
export function createWorld(options: WorldOptions = {}): FlockWorld {
  const { scenario, rival } = read(options.experiment ?? "contest");
  checkOwnKeys(scenario);
  const chosen = { blue: options.blue, red: options.red ?? rival };
  const genomes = flockNames(scenario).map((flock) => [
    flock,
    [allelesOf(scenario, flock, chosen[flock] ?? { genes: {} })],
  ]);
  const world = new World(scenario, {
    seed: options.seed ?? 1,
    genomes: Object.fromEntries(genomes),
  });
  const { width, height, dt } = world.scenario.world;
  return {
    width,
    height,
    dt,
    get steps() {
      return world.step;
    },
    get over() {
      return world.over;
    },
    blue: world.flocks[0],
    red: world.flocks[1] ?? null,
    predators: world.predators,
    food: world.food.patches,
    step: () => world.advance(),
    hash: () => world.hash(),
  };
}
