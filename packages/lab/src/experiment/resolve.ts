import type { Scenario } from "@flockwork/core";
import type { Experiment, NamedFlock } from "@flockwork/ga";
import { checkScenario, invalidates } from "../checks/scenario.ts";
import { checkScoring } from "../checks/scoring.ts";
import { checkSearch } from "../checks/search.ts";
import { InputError } from "../errors/errors.ts";
import { printable } from "../errors/suggest.ts";
import { LIMITS } from "../input/limits.ts";
import { isSection, type Source } from "../input/source.ts";
import { validate } from "../input/validate.ts";
import { type ExperimentData, experimentSchema, experimentShape } from "../schema/experiment.ts";
import { withOneAtlas, withOneFitness, withSetNumbersFixed } from "./overrides.ts";
import { upgraded } from "./upgrade.ts";

export interface ResolveOptions {
  /** Also check what a search needs. */
  evolving?: boolean;
  fallbackName?: string;
  /** Reads the genome file or run that `ga.from` names. A run may give genes for several flocks. */
  readSources(reference: string, scenario: Scenario): NamedFlock[];
  /** Reads the genome file or run that `rival` names, and puts its genes into the experiment. */
  readRival(reference: string, experiment: Experiment): Experiment;
}

/**
 * Merges sources into an experiment and checks it. It draws a seed if none is given, and reads the flocks that are
 * named.
 */
export function resolveExperiment(
  sources: Source[],
  { evolving, fallbackName, readSources, readRival }: ResolveOptions,
): Experiment {
  const data = validate<ExperimentData>(
    withSetNumbersFixed(withOneAtlas(withOneFitness(sources))),
    {
      schema: experimentSchema,
      shape: experimentShape,
      check: (parsed) =>
        checkScenario(parsed, () => [
          ...checkScoring(parsed),
          ...(evolving ? checkSearch(parsed) : []),
        ]),
      invalidates,
    },
  );
  const { $schema: _, extends: preset, name, seed, ...rest } = data;
  // Only a search reads `ga.from`, so the experiment can still be played when the files that it names are gone.
  const from = [rest.ga.from]
    .flat()
    .flatMap((source) =>
      typeof source !== "string" ? source : evolving ? readSources(source, data) : [],
    );
  const experiment = {
    name: printable(name ?? fallbackName?.slice(0, 200) ?? preset),
    seed: seed ?? crypto.getRandomValues(new Uint32Array(1))[0] % 1_000_000,
    ...rest,
    rival: typeof rest.rival === "string" ? null : rest.rival,
    ga: { ...rest.ga, from },
  };
  return typeof rest.rival === "string" ? readRival(rest.rival, experiment) : experiment;
}

/**
 * Checks an experiment that was stored with all its keys, as in a run. No preset applies, and no other file is read.
 */
export function restoreExperiment(stored: unknown, name: string): Experiment {
  const data = upgraded(stored);
  // A sweep of release 1.0.0 could count its seeds on past the largest allowed.
  const beyond =
    isSection(data) && Number.isSafeInteger(data.seed) && Number(data.seed) > LIMITS.seed;
  const refuse = (): never => {
    throw new InputError(
      `${name} names a file as its rival, but a stored experiment must hold the rival's genes.`,
    );
  };
  const experiment = resolveExperiment([{ name, data: beyond ? { ...data, seed: 0 } : data }], {
    readSources: refuse,
    readRival: refuse,
  });
  return beyond ? { ...experiment, seed: Number(data.seed) } : experiment;
}
