import { chromosomeOf, type FlockName, measures } from "@flockwork/core";
import { HEALTH_TERMS, strategies } from "@flockwork/ga";
import type { Problem } from "../input/document.ts";
import { LIMITS } from "../input/limits.ts";
import { suggest } from "../input/suggest.ts";
import { checkGenes } from "./check-genes.ts";
import { rule } from "./check-scenario.ts";
import type { ExperimentData } from "./schema.ts";

/** The alleles whose bounds a run file's 32-bit floats can hold. */
const SMALLEST_EVOLVED = 1e-12;

/** The fitness and the rival. */
export function checkContest({ fitness, rival, flocks: { red } }: ExperimentData): Problem[] {
  const known = [...HEALTH_TERMS, ...measures.map((measure) => measure.name)];
  const terms = Object.entries(fitness).flatMap(([name, by]) => {
    if (!known.includes(name))
      return [{ path: ["fitness", name], message: `unknown measure. ${suggest(name, known)}` }];
    if (typeof by === "number") return [];
    const { min, max } = by;
    const sound = min === null ? max !== null : max === null || min <= max;
    return rule(
      sound,
      `fitness.${name}`,
      `min ${min} and max ${max}`,
      "a min, a max, or both in order",
    );
  });
  return [
    ...terms,
    ...rule(
      !rival || red.size > 0,
      "rival",
      "one, but no red flock",
      "it with flocks.red.size above 0",
    ),
    ...(rival && typeof rival === "object" ? checkGenes(rival.genes, red, ["rival", "genes"]) : []),
  ];
}

function checkEvolvable({ flocks, ga }: ExperimentData, name: FlockName): Problem[] {
  const { size } = flocks[name];
  const { genes } = chromosomeOf(flocks[name]);
  const sharing = ga.arena === "shared" ? Math.min(ga.sharing, ga.population) : 1;
  return [
    ...rule(
      size > 0,
      `flocks.${name}.evolve`,
      "true for a flock of no boids",
      "it with a size above 0",
    ),
    ...rule(
      size === 0 || sharing <= size,
      "ga.sharing",
      sharing,
      `at most ${name}'s ${size} boids`,
    ),
    ...rule(genes.length > 0, `flocks.${name}.forces`, "none", "at least one force to evolve"),
    ...genes
      .filter((gene) => gene.handTuned < SMALLEST_EVOLVED)
      .map((gene) => ({
        path: ["flocks", name, "genes", gene.name],
        message: `found ${gene.handTuned}; allowed: ${SMALLEST_EVOLVED} or more, as genes evolve on a log scale. To switch a force off, leave it out of "forces".`,
      })),
  ];
}

/** What only matters to an experiment that is going to be evolved. */
export function checkSearch(data: ExperimentData): Problem[] {
  const { flocks, ga, fitness } = data;
  const matches = ga.population * ga.matches;
  const { smallestPopulation = 2 } = strategies[ga.strategy];
  const shared = ga.arena === "shared";
  return [
    ...rule(flocks.blue.evolve, "flocks.blue.evolve", false, "true, as blue always evolves"),
    ...checkEvolvable(data, "blue"),
    ...(flocks.red.evolve ? checkEvolvable(data, "red") : []),
    ...rule(
      Object.values(fitness).some((weight) => weight !== 0),
      "fitness",
      "only weights of 0",
      "at least one other",
    ),
    ...rule(
      ga.population >= smallestPopulation,
      "ga.population",
      ga.population,
      `${smallestPopulation} or more for ${ga.strategy}`,
    ),
    ...rule(
      ga.elites < ga.population,
      "ga.elites",
      ga.elites,
      `fewer than the population of ${ga.population}`,
    ),
    ...rule(!(ga.racing && shared), "ga.racing", "true in a shared arena", "it in a separate one"),
    ...rule(
      !shared || ga.patience === null || ga.sharing <= flocks.blue.size,
      "ga.sharing",
      ga.sharing,
      "at most the flock's size, as restarts grow the population",
    ),
    ...rule(
      matches <= LIMITS.matchesPerGeneration,
      "ga.matches",
      `${ga.matches}, which makes ${matches} matches a generation`,
      `at most ${LIMITS.matchesPerGeneration}`,
    ),
  ];
}
