import { chromosomeOf, type FlockName, type Gene, pathOf } from "@flockwork/core";
import { strategies } from "@flockwork/ga";
import { LIMITS } from "../input/limits.ts";
import type { Path, Problem } from "../input/source.ts";
import { checkAtlas } from "./check-atlas.ts";
import { checkGenes, SMALLEST_ALLELE } from "./check-genes.ts";
import { rule } from "./rule.ts";
import type { ExperimentData } from "./schema.ts";

/** Where a gene's hand-tuned allele is written. */
function homeOf({ flocks, define }: ExperimentData, flock: FlockName, { name, key }: Gene): Path {
  const [force, gene] = name.split(".");
  if (name in flocks[flock].genes) return ["flocks", flock, "genes", name];
  if (key) return ["flocks", flock, ...pathOf(key)];
  return force in define.forces
    ? ["define", "forces", force, "genes", gene]
    : ["flocks", flock, "genes", name];
}

function checkEvolvable(data: ExperimentData, name: FlockName): Problem[] {
  const { flocks, ga, randomise } = data;
  const [size] = randomise[`flocks.${name}.size`] ?? [flocks[name].size];
  const { genes } = chromosomeOf(data, name);
  const free = genes.filter(({ frozen }) => !frozen);
  const number = free.find(({ key }) => key);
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
    ...rule(
      genes.length > 0,
      `flocks.${name}.forces`,
      flocks[name].forces.length > 0 ? "no gene in any" : "none",
      "at least one force with a gene to evolve",
    ),
    ...rule(
      genes.length === 0 || free.length > 0,
      `flocks.${name}.frozen`,
      "every gene",
      "at least one left free, or there is nothing to evolve",
    ),
    ...rule(
      !number || sharing === 1,
      "ga.arena",
      `shared, while ${number?.name} evolves`,
      "separate, as all boids of a flock have the same numbers and settings",
    ),
    ...free
      .filter((gene) => !gene.linear && gene.handTuned >= 0 && gene.handTuned < SMALLEST_ALLELE)
      .map((gene) => ({
        path: homeOf(data, name, gene),
        message: `found ${gene.handTuned}; allowed: ${SMALLEST_ALLELE} or more, as it evolves on a log scale. Give it a range from 0 or below, or freeze it.`,
      })),
  ];
}

/** What only matters to an experiment that is going to be evolved. */
export function checkSearch(data: ExperimentData): Problem[] {
  const { flocks, ga, fitness, score } = data;
  const sources = [ga.from].flat();
  const matches = ga.population * ga.matches;
  const { smallestPopulation = 2 } = strategies[ga.strategy];
  const shared = ga.arena === "shared";
  return [
    ...rule(flocks.blue.evolve, "flocks.blue.evolve", false, "true, as blue always evolves"),
    ...checkEvolvable(data, "blue"),
    ...checkAtlas(data),
    ...(flocks.red.evolve ? checkEvolvable(data, "red") : []),
    ...rule(
      score !== null || Object.values(fitness).some((weight) => weight !== 0),
      "fitness",
      Object.keys(fitness).length > 0 ? "only weights of 0" : "nothing",
      "at least one weight other than 0, or a score",
    ),
    ...rule(
      sources.length < ga.population,
      "ga.from",
      `${sources.length} flocks`,
      `fewer than the population of ${ga.population}`,
    ),
    ...sources.flatMap((source, i) =>
      typeof source === "string"
        ? []
        : checkGenes(source.genes, chromosomeOf(data, "blue"), ["ga", "from", i, "genes"]),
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
