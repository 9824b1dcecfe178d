import {
  chromosomeOf,
  configOf,
  type FlockName,
  type Gene,
  keyOf,
  pathOf,
  sectionNames,
  sectionOf,
  sizeKeyOf,
} from "@flockwork/core";
import { leadFlockOf, strategies } from "@flockwork/ga";
import { quoted } from "../errors/suggest.ts";
import { LIMITS } from "../input/limits.ts";
import type { KeyPath, Problem } from "../input/source.ts";
import type { ExperimentData } from "../schema/experiment.ts";
import { checkAtlas } from "./atlas.ts";
import { checkGenes, SMALLEST_ALLELE } from "./genes.ts";
import { pathIn, problemUnless } from "./problem.ts";

/** The key at which the user has written, or would write, a gene's hand-tuned allele. */
function pathOfHandTuned(data: ExperimentData, flock: FlockName, { name, key }: Gene): KeyPath {
  const [force, gene] = name.split(".");
  if (name in sectionOf(data, flock).genes) return pathIn(flock, "genes", name);
  if (key) return pathIn(flock, ...pathOf(key));
  return force in data.define.forces
    ? ["define", "forces", force, "genes", gene]
    : pathIn(flock, "genes", name);
}

function checkEvolvable(data: ExperimentData, name: FlockName): Problem[] {
  const { ga, randomise, fitness } = data;
  const flock = configOf(data, name);
  const [size] = randomise[sizeKeyOf(name)] ?? [flock.size];
  const { genes } = chromosomeOf(data, name);
  const free = genes.filter(({ frozen }) => !frozen);
  const number = free.find(({ key }) => key);
  const sharing = ga.arena === "shared" ? Math.min(ga.sharing, ga.population) : 1;
  const scored =
    (flock.score ?? data.score) !== null || Object.values(fitness).some((weight) => weight !== 0);
  const unscored = `evolution needs something to aim for, but ${name} has no score, and no fitness weight other than 0. Add a line such as "${name === "blue" ? "" : `${keyOf(name)}.`}score: flock.polarisation", which rewards flying the same way.`;
  return [
    ...problemUnless(
      size > 0,
      `${keyOf(name)}.evolve`,
      `true for a flock ${sizeKeyOf(name) in randomise ? "that randomise may leave with" : "of"} no boids`,
      `true only with ${sizeKeyOf(name)} above 0`,
    ),
    ...problemUnless(
      size === 0 || sharing <= size,
      "ga.sharing",
      sharing,
      `at most ${name}'s ${size} boids`,
    ),
    ...problemUnless(
      genes.length > 0,
      `${keyOf(name)}.forces`,
      flock.forces.length > 0 ? "only forces that have no genes" : "no forces",
      "at least one force with a gene to evolve",
    ),
    ...problemUnless(
      genes.length === 0 || free.length > 0,
      `${keyOf(name)}.frozen`,
      "every gene",
      "a list that leaves out at least one gene, or there is nothing to evolve",
    ),
    ...problemUnless(
      !number || sharing === 1,
      "ga.arena",
      `shared, while ${number?.name} evolves`,
      "separate, as all boids of a flock have the same numbers and settings",
    ),
    ...(scored ? [] : [{ path: ["fitness"], message: unscored }]),
    ...problemUnless(
      ga.arena !== "shared" || ga.patience === null || ga.sharing <= flock.size,
      "ga.sharing",
      ga.sharing,
      "at most the flock's size, since ga.patience can make the population grow",
    ),
    ...free
      .filter((gene) => !gene.linear && gene.handTuned >= 0 && gene.handTuned < SMALLEST_ALLELE)
      .map((gene) => ({
        path: pathOfHandTuned(data, name, gene),
        message: `found ${gene.handTuned}; allowed: ${SMALLEST_ALLELE} or more, since this gene evolves on a log scale, by being multiplied. Give it a range that starts at 0 or below, or list it under frozen.`,
      })),
  ];
}

/** The checks that apply only to an experiment that is going to be evolved. */
export function checkSearch(data: ExperimentData): Problem[] {
  const { ga } = data;
  const evolving = sectionNames(data).filter((name) => sectionOf(data, name).evolve);
  const sources = [ga.from].flat();
  const leading = sources.filter((source) => typeof source === "string" || !source.flock);
  const matches = ga.population * ga.matches;
  const { smallestPopulation = 2 } = strategies[ga.strategy];
  const shared = ga.arena === "shared";
  return [
    ...problemUnless(
      evolving.length > 0,
      "flocks.blue.evolve",
      false,
      "true, unless another flock evolves",
    ),
    ...evolving.flatMap((name) => checkEvolvable(data, name)),
    ...checkAtlas(data),
    ...problemUnless(
      !data.tracks?.data || Math.abs(data.world.duration / (data.tracks.horizon ?? 0) - 1) < 1e-6,
      "world.duration",
      data.world.duration,
      `the ${data.tracks?.horizon} s of tracks.horizon. For another horizon, use "flockwork fit" again`,
    ),
    ...problemUnless(
      leading.length < ga.population,
      "ga.from",
      `${leading.length} flocks`,
      `fewer than the population of ${ga.population}`,
    ),
    ...sources.flatMap((source, i) => {
      if (typeof source === "string") return [];
      const { flock = leadFlockOf(data), genes } = source;
      return evolving.includes(flock)
        ? checkGenes(genes, chromosomeOf(data, flock), ["ga", "from", i, "genes"])
        : problemUnless(
            false,
            ["ga", "from", i, "flock"],
            quoted(flock),
            `a flock that evolves: ${evolving.join(", ")}`,
          );
    }),
    ...problemUnless(
      ga.population >= smallestPopulation,
      "ga.population",
      ga.population,
      `${smallestPopulation} or more for ${ga.strategy}`,
    ),
    ...problemUnless(
      ga.elites < ga.population,
      "ga.elites",
      ga.elites,
      `fewer than the population of ${ga.population}`,
    ),
    ...problemUnless(
      !(ga.racing && shared),
      "ga.racing",
      "true in a shared arena",
      "true only if ga.arena is separate",
    ),
    ...problemUnless(
      matches <= LIMITS.matchesPerGeneration,
      "ga.matches",
      `${ga.matches}, which makes ${matches} matches a generation`,
      `at most ${LIMITS.matchesPerGeneration}`,
    ),
  ];
}
