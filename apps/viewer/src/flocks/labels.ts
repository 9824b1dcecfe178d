// What a genome of a flock is called, and its colour in charts and tables.

import { championName } from "@flockwork/analysis";
import { type FlockName, hasRival, type Scenario } from "@flockwork/core";
import { duelFlocks, type Experiment, rivalFlock } from "@flockwork/ga";
import type { Colour } from "../browser/theme.ts";
import { flockColour, spareColour } from "./colours.ts";

export interface FlockLabel {
  name: string;
  colour: Colour;
}

/** A label in the flock's own colour. */
export function labelFor(scenario: Scenario, flock: FlockName, name: string = flock): FlockLabel {
  return { name, colour: flockColour(scenario, flock) };
}

export function championLabel(experiment: Experiment, flock: FlockName): FlockLabel {
  return labelFor(experiment, flock, championName(experiment, flock));
}

/** A label for a further genome of a flock, in a colour that differs from the champion's and from hand-tuned's. */
export function extraLabel(scenario: Scenario, name: string): FlockLabel {
  return { name, colour: spareColour(scenario, "purple") };
}

/** A label for the genes under the experiment's key `rival`, if this is the flock that flies with them. */
export function rivalGenesLabel(experiment: Experiment, flock: FlockName): FlockLabel | undefined {
  const { rival } = experiment;
  return rival && rivalFlock(rival) === flock ? labelFor(experiment, flock, rival.name) : undefined;
}

/** The hand-tuned genome is drawn in red, unless red already stands for another genome on this flock's pages. */
export function handTunedLabel(experiment: Experiment, flock: FlockName): FlockLabel {
  const taken =
    hasRival(experiment) &&
    (flock !== "blue" || experiment.flocks.red.evolve || rivalGenesLabel(experiment, "red"));
  return { name: "hand-tuned", colour: taken ? spareColour(experiment, "gold") : "red" };
}

/** The labels of the two genomes in a flock's test: its champion, and the champion's opponent. */
export function testLabels(experiment: Experiment, flock: FlockName): FlockLabel[] {
  const rival = rivalGenesLabel(experiment, duelFlocks(experiment, flock)[1]);
  return [championLabel(experiment, flock), rival ?? handTunedLabel(experiment, flock)];
}

/** If two labels have the same colour, this gives one of them another colour. */
export function withDistinctColours(
  scenario: Scenario,
  flock: FlockName,
  [first, second]: FlockLabel[],
): FlockLabel[] {
  if (first.colour !== second.colour) return [first, second];
  return first.colour === flockColour(scenario, flock)
    ? [first, extraLabel(scenario, second.name)]
    : [labelFor(scenario, flock, first.name), second];
}

/** The name without a leading "the", for a table's heading or a legend. */
export function shortName({ name }: FlockLabel): string {
  return name.replace(/^the /, "");
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
