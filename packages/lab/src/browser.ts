// The part of lab that a browser can run: the command line's own checks of a world, with no files.

import {
  chromosomeOf,
  type FlockName,
  type Genome,
  genomeFrom,
  type Scenario,
} from "@flockwork/core";
import { NO_PRESET } from "@flockwork/ga";
import { checkGenes } from "./checks/genes.ts";
import { checkWorld, spoils } from "./checks/scenario.ts";
import { genomeRules } from "./schema/genome-file.ts";
import { presetSources, withSetNumbersFixed } from "./experiment/overrides.ts";
import { type ExperimentData, experimentSchema, experimentShape } from "./schema/experiment.ts";
import { upgraded } from "./experiment/upgrade.ts";
import { isSection, type Source } from "./input/source.ts";
import { validate } from "./input/validate.ts";

export { idleParts } from "./warnings/no-effect.ts";
export { warningsAbout } from "./warnings/scale.ts";
export { LIMITS } from "./input/limits.ts";
export { quoted, suggest } from "./errors/suggest.ts";

/** An export spells out every key of its release, and only those before 1.2.0 lack the quirks. */
function isOldExport(data: unknown): boolean {
  const keys = ["world", "food", "flocks", "predators", "obstacles", "goal", "beacons"];
  return (
    isSection(data) &&
    data.extends === NO_PRESET &&
    !("quirks" in data) &&
    keys.every((key) => key in data)
  );
}

/** An experiment's data, laid over its preset. Of its search, only the keys' names and bounds are checked. */
export function readExperiment(data: unknown): ExperimentData {
  const given: Source[] = [
    { name: "the experiment", data: isOldExport(data) ? upgraded(data) : data },
  ];
  const sources = withSetNumbersFixed([...presetSources(given), ...given]);
  return validate<ExperimentData>(sources, {
    schema: experimentSchema,
    shape: experimentShape,
    check: (parsed) => checkWorld(parsed),
    spoils,
  });
}

/** What a genome file holds, as a genome of one flock. Whatever stands beside its genes is let be. */
export function readGenome(given: unknown, scenario: Scenario, flock: FlockName): Genome {
  const chromosome = chromosomeOf(scenario, flock);
  const { genes } = validate(
    [{ name: `${flock}'s genome`, data: { genes: Object(given).genes } }],
    genomeRules((given) => checkGenes(given, chromosome, ["genes"])),
  );
  return genomeFrom(chromosome, genes);
}
