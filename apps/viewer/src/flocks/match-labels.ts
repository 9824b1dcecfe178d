// The name and the colour of every flock of a match.

import { type FlockName, flockNames, type Role, rivalOf, type World } from "@flockwork/core";
import { type Experiment, evolvingFlocks } from "@flockwork/ga";
import {
  championLabel,
  type FlockLabel,
  handTunedLabel,
  labelFor,
  rivalGenesLabel,
  shortName,
} from "./labels.ts";

export type FlockLabels = Record<FlockName, FlockLabel>;

/** A flock of a world that is being played, with its label. */
export interface LabelledFlock extends FlockLabel {
  role: Role;
  /** How many times their usual size its boids are drawn. */
  scale?: number;
}

/**
 * The flocks that take the colour of the genome that they fly, such as the champion's or hand-tuned's. That is so where
 * blue meets red, and where one flock flies alone. Any other flock keeps its own colour.
 */
function colouredByGenome(experiment: Experiment, shown: FlockName): FlockName[] {
  const rival = rivalOf(experiment, shown);
  return rival ? [shown, rival] : flockNames(experiment).length === 1 ? [shown] : [];
}

/**
 * A label for every flock of a match, on the pages about the flock `shown`. `genomes` holds the labels of the genomes
 * that some of the flocks fly.
 */
export function flockLabelsOf(
  experiment: Experiment,
  shown: FlockName,
  genomes: FlockLabels,
): FlockLabels {
  const given = new Map(Object.entries(genomes));
  const entryOf = (flock: FlockName): FlockLabel => {
    const genome = given.get(flock) ?? rivalGenesLabel(experiment, flock);
    if (!genome) return labelFor(experiment, flock);
    if (colouredByGenome(experiment, shown).includes(flock)) return genome;
    const saysWhose = genome.name.split(" ").includes(flock);
    return labelFor(experiment, flock, saysWhose ? genome.name : `${flock} (${shortName(genome)})`);
  };
  return Object.fromEntries(flockNames(experiment).map((flock) => [flock, entryOf(flock)]));
}

/** Labels for the champions of some flocks. */
export function championLabels(experiment: Experiment, flocks: FlockName[]): FlockLabels {
  return Object.fromEntries(flocks.map((flock) => [flock, championLabel(experiment, flock)]));
}

/** A label for the fixed genome of a flock's rival. Only blue and red have a rival, so it is empty for other flocks. */
export function fixedRivalLabels(experiment: Experiment, flock: FlockName): FlockLabels {
  const rival = rivalOf(experiment, flock);
  return rival
    ? { [rival]: rivalGenesLabel(experiment, rival) ?? handTunedLabel(experiment, flock) }
    : {};
}

/**
 * The labels for a match that a genome played during the search. From generation 1 on, every other evolving flock flies
 * one of its best genomes from an earlier generation.
 */
export function trainingLabels(
  experiment: Experiment,
  flock: FlockName,
  generation: number,
  own: FlockLabel,
): FlockLabels {
  const earlier = (generation > 0 ? evolvingFlocks(experiment) : []).map((other) => [
    other,
    labelFor(experiment, other, `an earlier best of ${other}`),
  ]);
  return flockLabelsOf(experiment, flock, {
    ...fixedRivalLabels(experiment, flock),
    ...Object.fromEntries(earlier),
    [flock]: own,
  });
}

/** The world's flocks in order, with their labels. With `randomise`, a flock that has a label may be absent. */
export function labelledFlocksIn({ flocks }: World, labels: FlockLabels): LabelledFlock[] {
  return flocks.map(({ name, role }) => ({ ...labels[name], role }));
}
