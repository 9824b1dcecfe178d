import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import type { Fitness } from "@flockwork/ga";
import { causeOf, InputError } from "../errors/errors.ts";
import { printable } from "../errors/suggest.ts";
import { untilAborted } from "../evaluators/abortable.ts";
import { FitnessProcess } from "./fitness-process.ts";
import { type FitnessFunction, type ScoredMatch, scoreBy } from "./scored-match.ts";

/** A user's fitness. A run stores only its name and hash, never a way to load it. */
export interface OwnFitness extends Fitness {
  identity: { name: string; sha256: string };
}

function fitnessOf(
  name: string,
  code: string | Buffer,
  score: (match: ScoredMatch) => number | Promise<number>,
): OwnFitness {
  return {
    identity: { name: printable(name), sha256: createHash("sha256").update(code).digest("hex") },
    parts: ["custom"],
    async score({ flocks, strains, seed, steps }, flock, strain, [first]) {
      const rival = flocks[first];
      const self = strains[flock]?.[strain] ?? 0;
      return [
        await score({
          flock: { ...flocks[flock] },
          rival: rival ? { ...rival } : null,
          name: flock,
          flocks: structuredClone(flocks),
          self,
          seed,
          steps,
        }),
      ];
    },
  };
}

/**
 * Loads the fitness of a file or a function, calls `use` with it, and cleans up. Loading a file runs its code, so the
 * path must come from the user's command or program, and never from an experiment or a run.
 */
export async function withFitness<T>(
  given: string | FitnessFunction | undefined,
  signal: AbortSignal | undefined,
  use: (fitness?: OwnFitness) => Promise<T>,
): Promise<T> {
  if (given === undefined) return use();
  if (typeof given === "function")
    return use(fitnessOf("a program's function", String(given), (match) => scoreBy(given, match)));

  const refuse = (error: unknown): never => {
    signal?.throwIfAborted();
    throw new InputError(`Cannot load ${given}: ${causeOf(error)}.`);
  };
  const code = await readFile(given).catch(refuse);
  const file = new FitnessProcess(given);
  try {
    await untilAborted(file.loaded, signal).catch(refuse);
    return await use(
      fitnessOf(basename(given), code, (match) => untilAborted(file.score(match), signal)),
    );
  } finally {
    await file.close();
  }
}
