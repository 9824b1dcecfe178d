// The part of lab that a browser can run: the command line's own checks of a world, with no files and no zod.

import {
  chromosomeOf,
  type FlockName,
  type Genes,
  type Genome,
  genomeFrom,
  type Scenario,
} from "@flockwork/core";
import { checkGenes } from "./experiment/check-genes.ts";
import { checkWorld, spoils } from "./experiment/check-world.ts";
import { presetSources, withSetNumbersFixed } from "./experiment/layers.ts";
import type { ExperimentData } from "./experiment/schema.ts";
import { experimentShape } from "./experiment/shape.ts";
import { conform } from "./input/conform.ts";
import { type Shape, shapeAt } from "./input/shape.ts";
import type { Problem, Source } from "./input/source.ts";
import { type Rules, validate } from "./input/validate.ts";

export { unusedDefinitions } from "./experiment/check-lists.ts";
export { warningsAbout } from "./experiment/warnings.ts";
export { LIMITS } from "./input/limits.ts";
export { quoted, suggest } from "./input/suggest.ts";

function byShape<T>(shape: Shape, check: (value: T) => Problem[]): Rules<T> {
  return { schema: { safeParse: (data) => conform<T>(data, shape) }, shape, check };
}

/** An experiment's data, laid over its preset. Of its search, only the keys' names and bounds are checked. */
export function readExperiment(data: unknown): ExperimentData {
  const given: Source[] = [{ name: "the experiment", data }];
  const sources = withSetNumbersFixed([...presetSources(given), ...given]);
  return validate(sources, { ...byShape<ExperimentData>(experimentShape, checkWorld), spoils });
}

/** What a genome file holds, as a genome of one flock. Whatever stands beside its genes is let be. */
export function readGenome(given: unknown, scenario: Scenario, flock: FlockName): Genome {
  const chromosome = chromosomeOf(scenario, flock);
  const shape = {
    type: "object",
    properties: { genes: shapeAt(experimentShape, ["rival", "genes"]) ?? {} },
    required: ["genes"],
  };
  const { genes } = validate(
    [{ name: `${flock}'s genome`, data: { genes: Object(given).genes } }],
    byShape<{ genes: Genes }>(shape, (file) => checkGenes(file.genes, chromosome, ["genes"])),
  );
  return genomeFrom(chromosome, genes);
}
