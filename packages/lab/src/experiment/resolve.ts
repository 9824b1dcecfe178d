import { randomInt } from "node:crypto";
import { chromosomeOf, type Scenario } from "@flockwork/core";
import type { Experiment, NamedFlock } from "@flockwork/ga";
import { InputError } from "../errors.ts";
import { isSection, type Problem, type Source } from "../input/document.ts";
import { LIMITS } from "../input/limits.ts";
import { printable } from "../input/suggest.ts";
import { validate } from "../input/validate.ts";
import { checkFormulas } from "./check-formulas.ts";
import { checkGenes } from "./check-genes.ts";
import { dropUndefined } from "./check-lists.ts";
import { checkCorners, checkFrozen, checkRandomise, dropUnsoundRanges } from "./check-ranges.ts";
import { checkScenario } from "./check-scenario.ts";
import { checkContest, checkSearch } from "./check-search.ts";
import { withOneFitness, withSetNumbersFixed } from "./layers.ts";
import { type ExperimentData, experimentSchema, experimentShape } from "./schema.ts";

export interface Resolution {
  /** Also check what a search needs. */
  evolving?: boolean;
  fallbackName?: string;
  /** Turns a FLOCK that blue's search starts from into the genes themselves. */
  readSource(reference: string, scenario: Scenario): NamedFlock;
  /** Gives the experiment a rival that is named as a FLOCK. */
  readRival(reference: string, experiment: Experiment): Experiment;
}

/** In this order, since each check may take out what would break the next. */
function problemsOf(data: ExperimentData, evolving = false): Problem[] {
  const flocks = ["blue", "red"] as const;
  const problems = [
    ...checkFormulas(data),
    ...dropUndefined(data),
    ...flocks.flatMap((name) => [
      ...dropUnsoundRanges(data, name),
      ...checkFrozen(data, name),
      ...checkGenes(data.flocks[name].genes, chromosomeOf(data, name), ["flocks", name, "genes"]),
    ]),
    ...checkGenes(data.predators.genes, chromosomeOf(data, "predators"), ["predators", "genes"]),
    ...checkScenario(data),
    ...checkRandomise(data),
    ...checkContest(data),
    ...(evolving ? checkSearch(data) : []),
  ];
  return problems.length > 0 ? problems : checkCorners(data);
}

/** Lays sources over one another, checks the whole, and fills in what is left to chance. */
export function resolveExperiment(
  sources: Source[],
  { evolving, fallbackName, readSource, readRival }: Resolution,
): Experiment {
  const data = validate(withSetNumbersFixed(withOneFitness(sources)), {
    schema: experimentSchema,
    shape: experimentShape,
    check: (parsed) => problemsOf(parsed, evolving),
    // A definition is checked as a whole.
    spoils: (path) => (path[0] === "define" ? path.slice(0, 3) : path),
  });
  const { $schema: _, extends: preset, name, seed, ...rest } = data;
  // Only a search needs its sources, so a file can be played where they are gone.
  const from = [rest.ga.from]
    .flat()
    .flatMap((source) =>
      typeof source !== "string" ? source : evolving ? readSource(source, data) : [],
    );
  const experiment = {
    name: printable(name ?? fallbackName?.slice(0, 200) ?? preset),
    seed: seed ?? randomInt(1_000_000),
    ...rest,
    rival: typeof rest.rival === "string" ? null : rest.rival,
    ga: { ...rest.ga, from },
  };
  return typeof rest.rival === "string" ? readRival(rest.rival, experiment) : experiment;
}

/** An experiment that was stored whole. No preset applies, and no other file is ever read. */
export function restoreExperiment(data: unknown, name: string): Experiment {
  // A sweep of release 1.0.0 could count its seeds on past the largest allowed.
  const beyond =
    isSection(data) && Number.isSafeInteger(data.seed) && Number(data.seed) > LIMITS.seed;
  const refuse = (): never => {
    throw new InputError(`${name} names its rival instead of holding its genes.`);
  };
  const experiment = resolveExperiment([{ name, data: beyond ? { ...data, seed: 0 } : data }], {
    readSource: refuse,
    readRival: refuse,
  });
  return beyond ? { ...experiment, seed: Number(data.seed) } : experiment;
}
