import { chromosomeOf, measures } from "@flockwork/core";
import { HEALTH_TERMS } from "@flockwork/ga";
import type { Problem } from "../input/document.ts";
import { LIMITS } from "../input/limits.ts";
import { suggest } from "../input/suggest.ts";
import { rule } from "./check-scenario.ts";
import type { ExperimentData } from "./schema.ts";

/** The alleles whose bounds a run file's 32-bit floats can hold. */
const SMALLEST_EVOLVED = 1e-12;

export function checkFitness({ fitness }: ExperimentData): Problem[] {
  const known = [...HEALTH_TERMS, ...measures.map((measure) => measure.name)];
  return Object.keys(fitness)
    .filter((name) => !known.includes(name))
    .map((name) => ({
      path: ["fitness", name],
      message: `unknown measure. ${suggest(name, known)}`,
    }));
}

/** What only matters to an experiment that is going to be evolved. */
export function checkSearch({ flocks, ga, fitness }: ExperimentData): Problem[] {
  const { blue, red } = flocks;
  const { genes } = chromosomeOf(blue);
  const matches = ga.population * ga.matches;
  const sharing = ga.arena === "shared" ? Math.min(ga.sharing, ga.population) : 1;
  return [
    ...rule(blue.evolve, "flocks.blue.evolve", false, "true, as blue is the flock that evolves"),
    ...rule(!red.evolve, "flocks.red.evolve", true, "false"),
    ...rule(genes.length > 0, "flocks.blue.forces", "none", "at least one force to evolve"),
    ...genes
      .filter((gene) => gene.handTuned < SMALLEST_EVOLVED)
      .map(({ name, handTuned }) => ({
        path: ["flocks", "blue", "genes", name],
        message: `found ${handTuned}; allowed: ${SMALLEST_EVOLVED} or more, as genes evolve on a log scale. To switch a force off, leave it out of "forces".`,
      })),
    ...rule(
      Object.values(fitness).some((weight) => weight !== 0),
      "fitness",
      "only weights of 0",
      "at least one other",
    ),
    ...rule(
      ga.elites < ga.population,
      "ga.elites",
      ga.elites,
      `fewer than the population of ${ga.population}`,
    ),
    ...rule(sharing <= blue.size, "ga.sharing", sharing, `at most the flock's ${blue.size} boids`),
    ...rule(
      matches <= LIMITS.matchesPerGeneration,
      "ga.matches",
      `${ga.matches}, which makes ${matches} matches a generation`,
      `at most ${LIMITS.matchesPerGeneration}`,
    ),
  ];
}
