import {
  type Champion,
  deviation,
  type GenerationSummary,
  inScenario,
  meanInterval,
  type RunSummary,
  summariseAtlas,
} from "@flockwork/analysis";
import { chromosomeOf, type FlockName, mean, namedGenes, traitValue } from "@flockwork/core";
import {
  type Archive,
  type ChampionRecord,
  diversity,
  type Experiment,
  type Generation,
  lastProgress,
  ranking,
  scoringOf,
} from "@flockwork/ga";
import { atlasIn, championRecordsOf, type RunContents, testOf } from "./state.ts";

function validationOf({ trials }: ChampionRecord): Champion["validation"] {
  const byFitness = trials.flatMap((trial) => trial.byFitness ?? []);
  return {
    matches: trials.length,
    margin: meanInterval(trials.map((trial) => trial.margin)),
    // Leaving out the matches that could not be scored would bias it.
    byFitness: byFitness.length === trials.length ? meanInterval(byFitness) : null,
  };
}

function championOf(
  experiment: Experiment,
  flock: FlockName,
  title: ChampionRecord | null,
  archive?: Archive,
): Champion | null {
  if (!title) return null;
  const chromosome = chromosomeOf(experiment, flock);
  const { generation, slot, genome } = title.holder;
  return {
    generation,
    slot,
    genes: namedGenes(chromosome, genome),
    traits: Object.fromEntries(
      chromosome.traits.map((trait) => [trait.name, traitValue(trait, genome)]),
    ),
    validation: validationOf(title),
    lastChallenge: title.challenged,
    lastProgress: lastProgress({ title, archive }),
  };
}

export function summariseRun(contents: RunContents): RunSummary {
  const { experiment, header, state, test } = contents;
  const { status, stoppedBy, seconds, digest, checkpoint, tied, fitness } = state;
  const titles = championRecordsOf(contents);
  const champions = checkpoint.sides.map(({ flock, archive }, i) => ({
    flock,
    champion: championOf(experiment, flock, titles[i], archive),
  }));
  const red = champions.find(({ flock }) => flock === "red");
  const tested = champions.flatMap(({ flock, champion }) => {
    const own = testOf(contents, flock);
    const tiedGenerations = flock === champions[0].flock ? tied : (state.othersTied?.[flock] ?? 0);
    const result = own ? inScenario(own.comparison, experiment) : null;
    return champion ? [[flock, { flock, ...champion, tiedGenerations, test: result }]] : [];
  });
  const atlas = atlasIn(contents);
  const scoring = scoringOf(experiment, fitness !== undefined);
  return {
    name: experiment.name,
    seed: experiment.seed,
    status,
    stoppedBy,
    generations: checkpoint.generations,
    tiedGenerations: tied,
    matches: checkpoint.matches,
    seconds,
    engine: header.engine,
    digest,
    ownFitness: fitness?.name ?? null,
    ...scoring,
    champion: champions[0].champion,
    ...(red && { redChampion: red.champion }),
    champions: Object.fromEntries(tested),
    ...(test?.races && { races: test.races }),
    ...(atlas && { atlas: summariseAtlas(atlas, scoring, test !== null) }),
    test: test && inScenario(test.comparison, experiment),
  };
}

/** A row for each evolving flock. */
export function summariseGeneration(
  experiment: Experiment,
  { generation, cohorts, checkpoint }: Generation,
): GenerationSummary[] {
  return cohorts.map(({ flock, members }, side) => {
    const { title } = checkpoint.sides[side];
    if (!title) throw new Error("A finished generation always has a champion.");
    const fitness = members.map((member) => member.fitness);
    const [bestSlot] = ranking(members);
    const { margin, byFitness } = validationOf(title);
    return {
      generation,
      flock,
      population: members.length,
      bestSlot,
      best: fitness[bestSlot],
      mean: mean(fitness),
      sd: deviation(fitness),
      parts: members[0].parts.map((_, part) => mean(members.map(({ parts }) => parts[part]))),
      diversity: diversity(
        members.map((member) => member.genome),
        chromosomeOf(experiment, flock).genes,
      ),
      championGeneration: title.holder.generation,
      championSlot: title.holder.slot,
      margin: margin.mean,
      marginLow: margin.low,
      marginHigh: margin.high,
      matches: checkpoint.matches,
      fitnessMargin: byFitness?.mean ?? null,
      fitnessMarginLow: byFitness?.low ?? null,
      fitnessMarginHigh: byFitness?.high ?? null,
    };
  });
}
