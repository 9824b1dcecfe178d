import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { type Measures, rivalOf } from "@flockwork/core";
import type { Fitness } from "@flockwork/ga";
import { causeOf, InputError } from "./errors.ts";
import { printable } from "./input/suggest.ts";

/** What a user's fitness function is told of one match. */
export interface ScoredMatch {
  /** The measures of the genome's flock and of its rival. */
  flock: Measures;
  rival: Measures | null;
  /** The mean final health of the boids that carried the genome. */
  self: number;
  seed: number;
  steps: number;
}

/** A fitness from a user's file. A run stores only its name and hash, never a way to load it. */
export interface CustomFitness extends Fitness {
  identity: { name: string; sha256: string };
}

/** Runs a file's code, so the path must come from the command line and from nowhere else. */
export async function loadFitness(path: string): Promise<CustomFitness> {
  let sha256: string;
  let score: unknown;
  try {
    sha256 = createHash("sha256").update(readFileSync(path)).digest("hex");
    score = (await import(pathToFileURL(path).href)).default;
  } catch (error) {
    throw new InputError(`Cannot load ${path}: ${causeOf(error)}.`);
  }
  if (typeof score !== "function") {
    throw new InputError(
      `${path} must export a function, as in: export default ({ flock }) => flock.health`,
    );
  }
  return {
    identity: { name: printable(basename(path)), sha256 },
    parts: ["custom"],
    score({ flocks, strains, seed, steps }, flock, strain) {
      const rival = flocks[rivalOf(flock)];
      const match: ScoredMatch = {
        flock: { ...flocks[flock] },
        rival: rival ? { ...rival } : null,
        self: strains[flock]?.[strain] ?? 0,
        seed,
        steps,
      };
      const value: unknown = score(match);
      if (typeof value === "number") return [value + 0];
      // An async function's own failure must not bring the process down as well.
      if (value instanceof Promise) value.catch(() => {});
      throw new TypeError(
        `it returned ${value instanceof Promise ? "a promise" : typeof value}, not a number`,
      );
    },
  };
}
