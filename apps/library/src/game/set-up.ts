// Checks the options of `createWorld`, and builds the engine's world from them.

import { atItsMost, flockNames, hasRival, OpenWorld, startsCrossed } from "@flockwork/core";
import { NO_PRESET, rivalFlock } from "@flockwork/ga";
import {
  LIMITS,
  noEffectWarnings,
  readExperiment,
  readGenome,
  warningsAbout,
} from "@flockwork/lab/browser";
import type { WorldOptions } from "../game-types.ts";
import { number, onlyKeys, refuse, whole } from "./arguments.ts";

const OPTIONS = [
  "experiment",
  "blue",
  "red",
  "flocks",
  "seed",
  "capacity",
  "longestFrame",
  "ownStarts",
];
/** Genes are unlikely to suit a world with this many times the area of their preset's, so that gets a warning. */
const RESIZED = 4;

export function warn(text: string): void {
  console.warn(`Flockwork: ${text}`);
}

/** Runs one of lab's checks, and turns its InputError into the TypeError that the browser entry promises. */
export function checked<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Error && error.name === "InputError"
      ? new TypeError(error.message)
      : error;
  }
}

export interface SetUp {
  world: OpenWorld;
  capacity: number;
  longestFrame: number;
}

export function setUp(options: WorldOptions): SetUp {
  onlyKeys("createWorld", options, OPTIONS);
  const given = options.experiment ?? "contest";
  if (typeof given === "string" && /\.(ya?ml|json|flock)$/i.test(given))
    refuse(
      "experiment",
      given,
      'a preset or an object, as a browser cannot read a file. "flockwork export RUN --table game" prints one',
    );
  const experiment = checked(() =>
    readExperiment(typeof given === "string" ? { extends: given } : given),
  );
  const { rival, world } = experiment;
  if (typeof rival === "string")
    refuse("rival", rival, "its genes, as a browser cannot read a file");
  if (options.red && !hasRival(experiment))
    refuse("red", "a genome", "none, as flocks.red.size is 0");
  const chosen: Record<string, unknown> = {
    ...(rival && { [rivalFlock(rival)]: rival }),
    ...options.flocks,
  };
  onlyKeys("flocks", options.flocks ?? {}, flockNames(experiment));
  for (const name of ["blue", "red"] as const) {
    if (options[name] && options.flocks?.[name])
      refuse(name, "a genome", "none, as flocks has one for it");
    chosen[name] = options[name] ?? chosen[name];
  }
  const genomes = flockNames(experiment).map((flock) => [
    flock,
    [checked(() => readGenome(chosen[flock] ?? { genes: {} }, experiment, flock))],
  ]);
  const size = Math.max(...Object.values(atItsMost(experiment).flocks).map((flock) => flock.size));
  const { seed = 1, capacity = 2 * size, longestFrame = 1, ownStarts = false } = options;
  if (typeof ownStarts !== "boolean") refuse("ownStarts", ownStarts, "true or false");

  for (const text of [...noEffectWarnings(experiment), ...warningsAbout(experiment)]) warn(text);
  // An exported experiment extends no preset, and already has the world that its champion was evolved in.
  if (options.blue && experiment.extends !== NO_PRESET) {
    const { width, height } = readExperiment({ extends: experiment.extends }).world;
    if (world.width * world.height >= RESIZED * width * height)
      warn(
        `genes that were evolved in ${width} × ${height} will fly badly in ${world.width} × ${world.height}. Keep the world's size, and scale the drawing with world.fit().`,
      );
  }
  const fixture = {
    seed: number("seed", seed, -Number.MAX_VALUE, Number.MAX_VALUE),
    swapped: ownStarts && startsCrossed(seed),
    genomes: Object.fromEntries(genomes),
  };
  return {
    longestFrame: Math.max(world.dt, number("longestFrame", longestFrame, 0, Infinity)),
    capacity: whole("capacity", capacity, size, 2 * LIMITS.boids),
    world: new OpenWorld(experiment, fixture),
  };
}
