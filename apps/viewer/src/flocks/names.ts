// What a genome of a flock is called, and its colour in charts and tables.

import { championName } from "@flockwork/analysis";
import { type FlockName, hasRival, type Scenario } from "@flockwork/core";
import { duelFlocks, type Experiment, rivalFlock } from "@flockwork/ga";
import type { Colour } from "../theme.ts";
import { flockColour, spareColour } from "./colours.ts";

export interface Named {
  name: string;
  colour: Colour;
}

/** In its flock's own colour. */
export function named(scenario: Scenario, flock: FlockName, name: string = flock): Named {
  return { name, colour: flockColour(scenario, flock) };
}

export function champion(experiment: Experiment, flock: FlockName): Named {
  return named(experiment, flock, championName(experiment, flock));
}

/** One more genome of a flock, beside its champion and its hand-tuned one. */
export function newcomer(scenario: Scenario, name: string): Named {
  return { name, colour: spareColour(scenario, "purple") };
}

/** The genes under the key `rival`, if this is the flock that flies with them. */
export function heldIn(experiment: Experiment, flock: FlockName): Named | undefined {
  const { rival } = experiment;
  return rival && rivalFlock(rival) === flock ? named(experiment, flock, rival.name) : undefined;
}

/** It is red, unless red stands for something else on the pages of that flock. */
export function handTuned(experiment: Experiment, flock: FlockName): Named {
  const taken =
    hasRival(experiment) &&
    (flock !== "blue" || experiment.flocks.red.evolve || heldIn(experiment, "red"));
  return { name: "hand-tuned", colour: taken ? spareColour(experiment, "gold") : "red" };
}

/** What a flock's champion is tested against. */
export function opponent(experiment: Experiment, flock: FlockName): Named {
  return heldIn(experiment, duelFlocks(experiment, flock)[1]) ?? handTuned(experiment, flock);
}

/** Two genomes of a flock that would look alike get two colours. */
export function apart(scenario: Scenario, flock: FlockName, [first, second]: Named[]): Named[] {
  if (first.colour !== second.colour) return [first, second];
  return first.colour === flockColour(scenario, flock)
    ? [first, newcomer(scenario, second.name)]
    : [named(scenario, flock, first.name), second];
}

/** For a table's heading or a legend. */
export function label({ name }: Named): string {
  return name.replace(/^the /, "");
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
