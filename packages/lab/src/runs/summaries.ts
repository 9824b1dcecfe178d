import {
  average,
  type Champion,
  deviation,
  type GenerationSummary,
  meanInterval,
  type RunSummary,
} from "@flockwork/analysis";
import { chromosomeOf, namedGenes, traitValue } from "@flockwork/core";
import { diversity, type Experiment, type Generation, ranking, type Side } from "@flockwork/ga";
import type { RunHeader, RunState, RunTest } from "./state.ts";

function championOf(experiment: Experiment, { flock, title }: Side): Champion | null {
  if (!title) return null;
  const chromosome = chromosomeOf(experiment.flocks[flock]);
  const { generation, slot, genome } = title.holder;
  const margins = title.trials.map((trial) => trial.margin);
  return {
    generation,
    slot,
    genes: namedGenes(chromosome, genome),
    traits: Object.fromEntries(
      chromosome.traits.map((trait) => [trait.name, traitValue(trait, genome)]),
    ),
    validation: { matches: margins.length, margin: meanInterval(margins) },
    lastChallenge: title.challenged,
  };
}

export function summariseRun(
  experiment: Experiment,
  { engine }: RunHeader,
  { status, stoppedBy, seconds, digest, checkpoint }: RunState,
  test: RunTest | null,
): RunSummary {
  const { name, seed } = experiment;
  const { generations, matches, sides } = checkpoint;
  const champion = championOf(experiment, sides[0]);
  return {
    name,
    seed,
    status,
    stoppedBy,
    generations,
    matches,
    seconds,
    engine,
    digest,
    champion,
    ...(sides[1] && { redChampion: championOf(experiment, sides[1]) }),
    test: test?.comparison ?? null,
  };
}

/** A row for each evolving flock, blue first. */
export function summariseGeneration({
  generation,
  cohorts,
  checkpoint,
}: Generation): GenerationSummary[] {
  return cohorts.map(({ flock, members }, side) => {
    const { title } = checkpoint.sides[side];
    if (!title) throw new Error("A finished generation always has a champion.");
    const fitness = members.map((member) => member.fitness);
    const [bestSlot] = ranking(members);
    const margin = meanInterval(title.trials.map((trial) => trial.margin));
    return {
      generation,
      flock,
      population: members.length,
      bestSlot,
      best: fitness[bestSlot],
      mean: average(fitness),
      sd: deviation(fitness),
      parts: members[0].parts.map((_, part) => average(members.map(({ parts }) => parts[part]))),
      diversity: diversity(members.map((member) => member.genome)),
      championGeneration: title.holder.generation,
      championSlot: title.holder.slot,
      margin: margin.mean,
      marginLow: margin.low,
      marginHigh: margin.high,
      matches: checkpoint.matches,
    };
  });
}
