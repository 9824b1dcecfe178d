import { randomInt } from "node:crypto";
import { type Experiment, HEALTH_TERMS } from "@flockwork/ga";
import { InputError } from "../errors.ts";
import { isSection, type Problem, type Source } from "../input/document.ts";
import { LIMITS } from "../input/limits.ts";
import { printable } from "../input/suggest.ts";
import { shapeOf, validate } from "../input/validate.ts";
import { NO_PRESET } from "../presets/registry.ts";
import { checkScenario } from "./check-scenario.ts";
import { checkContest, checkSearch } from "./check-search.ts";
import { type ExperimentData, experimentSchema } from "./schema.ts";

export const experimentShape = shapeOf(experimentSchema);

export interface Resolution {
  /** Also check what a search needs. */
  evolving?: boolean;
  fallbackName?: string;
  /** Turns a rival that is given as a FLOCK into its genes. */
  readRival(reference: string, data: ExperimentData): Experiment["rival"];
}

/** Lays sources over one another, checks the whole, and fills in what is left to chance. */
export function resolveExperiment(
  sources: Source[],
  { evolving, fallbackName, readRival }: Resolution,
): Experiment {
  const check = (data: ExperimentData): Problem[] => [
    ...checkScenario(data),
    ...checkContest(data),
    ...(evolving ? checkSearch(data) : []),
  ];
  const data = validate(sources, { schema: experimentSchema, shape: experimentShape, check });
  const { $schema: _, extends: preset, name, seed, ...rest } = data;
  return {
    name: printable(name ?? fallbackName?.slice(0, 200) ?? preset),
    seed: seed ?? randomInt(1_000_000),
    ...rest,
    rival: typeof rest.rival === "string" ? readRival(rest.rival, data) : rest.rival,
  };
}

/** An experiment that was stored whole. No preset applies, and no other file is ever read. */
export function restoreExperiment(data: unknown, name: string): Experiment {
  // A sweep of release 1.0.0 could count its seeds on past the largest allowed.
  const beyond =
    isSection(data) && Number.isSafeInteger(data.seed) && Number(data.seed) > LIMITS.seed;
  const experiment = resolveExperiment([{ name, data: beyond ? { ...data, seed: 0 } : data }], {
    readRival() {
      throw new InputError(`${name} names its rival instead of holding its genes.`);
    },
  });
  return beyond ? { ...experiment, seed: Number(data.seed) } : experiment;
}

/**
 * An experiment as the data of a file. It extends no preset, since that would reorder the terms of
 * fitness, and the order of a sum decides its last bits. The terms of health are always listed.
 */
export function experimentData(experiment: Experiment): object {
  const dropped = HEALTH_TERMS.filter((name) => !(name in experiment.fitness)).map((name) => [
    name,
    0,
  ]);
  return {
    extends: NO_PRESET,
    ...experiment,
    fitness: { ...experiment.fitness, ...Object.fromEntries(dropped) },
  };
}
