import type { Scenario } from "@flockwork/core";
import type { Experiment, NamedFlock } from "@flockwork/ga";
import { InputError } from "../errors/errors.ts";
import { LIMITS } from "../input/limits.ts";
import { isSection, type Source } from "../input/source.ts";
import { printable } from "../errors/suggest.ts";
import { validate } from "../input/validate.ts";
import { checkContest } from "../checks/scoring.ts";
import { checkSearch } from "../checks/search.ts";
import { checkWorld, spoils } from "../checks/scenario.ts";
import { withOneAtlas, withOneFitness, withSetNumbersFixed } from "./overrides.ts";
import { type ExperimentData, experimentSchema, experimentShape } from "../schema/experiment.ts";
import { upgraded } from "./upgrade.ts";

export interface Resolution {
  /** Also check what a search needs. */
  evolving?: boolean;
  fallbackName?: string;
  /** Turns a FLOCK that the search starts from into the genes themselves, for one flock or several. */
  readSources(reference: string, scenario: Scenario): NamedFlock[];
  /** Gives the experiment a rival that is named as a FLOCK. */
  readRival(reference: string, experiment: Experiment): Experiment;
}

/** Lays sources over one another, checks the whole, and fills in what is left to chance. */
export function resolveExperiment(
  sources: Source[],
  { evolving, fallbackName, readSources, readRival }: Resolution,
): Experiment {
  const data = validate<ExperimentData>(
    withSetNumbersFixed(withOneAtlas(withOneFitness(sources))),
    {
      schema: experimentSchema,
      shape: experimentShape,
      check: (parsed) =>
        checkWorld(parsed, () => [
          ...checkContest(parsed),
          ...(evolving ? checkSearch(parsed) : []),
        ]),
      spoils,
    },
  );
  const { $schema: _, extends: preset, name, seed, ...rest } = data;
  // Only a search needs its sources, so a file can be played where they are gone.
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

/** An experiment that was stored whole. No preset applies, and no other file is ever read. */
export function restoreExperiment(stored: unknown, name: string): Experiment {
  const data = upgraded(stored);
  // A sweep of release 1.0.0 could count its seeds on past the largest allowed.
  const beyond =
    isSection(data) && Number.isSafeInteger(data.seed) && Number(data.seed) > LIMITS.seed;
  const refuse = (): never => {
    throw new InputError(`${name} names its rival instead of holding its genes.`);
  };
  const experiment = resolveExperiment([{ name, data: beyond ? { ...data, seed: 0 } : data }], {
    readSources: refuse,
    readRival: refuse,
  });
  return beyond ? { ...experiment, seed: Number(data.seed) } : experiment;
}
