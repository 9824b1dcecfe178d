// The part of lab that a game's page uses: the same checks of a scenario as on the command line, with no file access.

import {
  chromosomeOf,
  type FlockName,
  type Genome,
  genomeFrom,
  type Scenario,
} from "@flockwork/core";
import { NO_PRESET } from "@flockwork/ga";
import { checkGenes } from "./checks/genes.ts";
import { checkScenario, invalidates } from "./checks/scenario.ts";
import { presetSources, withSetNumbersFixed } from "./experiment/overrides.ts";
import { upgraded } from "./experiment/upgrade.ts";
import { isSection, type Source } from "./input/source.ts";
import { validate } from "./input/validate.ts";
import { type ExperimentData, experimentSchema, experimentShape } from "./schema/experiment.ts";
import { genomeValidator } from "./schema/genome-file.ts";

export { quoted, suggest } from "./errors/suggest.ts";
export { LIMITS } from "./input/limits.ts";
export { noEffectWarnings } from "./warnings/no-effect.ts";
export { warningsAbout } from "./warnings/scale.ts";

/** Whether the data was exported by a release before 1.2.0. An export lists every key, and those lack `quirks`. */
function isOldExport(data: unknown): boolean {
  const keys = ["world", "food", "flocks", "predators", "obstacles", "goal", "beacons"];
  return (
    isSection(data) &&
    data.extends === NO_PRESET &&
    !("quirks" in data) &&
    keys.every((key) => key in data)
  );
}

/**
 * Merges an experiment's data over its preset, and checks it. A game does not evolve, so the search's keys are checked
 * only for their names and bounds.
 */
export function readExperiment(data: unknown): ExperimentData {
  const given: Source[] = [
    { name: "the experiment", data: isOldExport(data) ? upgraded(data) : data },
  ];
  const sources = withSetNumbersFixed([...presetSources(given), ...given]);
  return validate<ExperimentData>(sources, {
    schema: experimentSchema,
    shape: experimentShape,
    check: (parsed) => checkScenario(parsed),
    invalidates,
  });
}

/** Turns the data of a genome file into a genome of one flock. Every key but `genes` is ignored. */
export function readGenome(given: unknown, scenario: Scenario, flock: FlockName): Genome {
  const chromosome = chromosomeOf(scenario, flock);
  const { genes } = validate(
    [{ name: `${flock}'s genome`, data: { genes: Object(given).genes } }],
    genomeValidator((given) => checkGenes(given, chromosome, ["genes"])),
  );
  return genomeFrom(chromosome, genes);
}
