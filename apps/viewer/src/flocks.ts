// What a flock is called, and its colour, which is the same on every page.

import { type FlockName, rivalOf } from "@flockwork/core";
import type { Experiment } from "@flockwork/ga";
import type { Colour } from "./theme.ts";

export interface Named {
  name: string;
  colour: Colour;
}

export const TUNED: Named = { name: "the flock you tuned", colour: "purple" };

/** It is red, unless some other flock is red's. */
export function handTuned({ flocks, rival }: Experiment): Named {
  return { name: "hand-tuned", colour: flocks.red.evolve || rival ? "gold" : "red" };
}

export function champion({ flocks }: Experiment, flock: FlockName): Named {
  return { name: flocks.red.evolve ? `the ${flock} champion` : "the champion", colour: flock };
}

/** What a flock's champion is tested against. */
export function opponent(experiment: Experiment, flock: FlockName): Named {
  const { rival } = experiment;
  return rival && flock === "blue" ? { name: rival.name, colour: "red" } : handTuned(experiment);
}

/** Two flocks that would look alike get two colours. */
export function apart([first, second]: Named[]): Named[] {
  if (first.colour !== second.colour) return [first, second];
  return first.colour === "blue"
    ? [first, { ...second, colour: "purple" }]
    : [{ ...first, colour: "blue" }, second];
}

/** Blue first, given one flock and its opponent. */
export function inOrder(flock: FlockName, own: Named, other: Named): Named[] {
  return flock === "blue" ? [own, other] : [other, own];
}

/** For a table's heading or a legend. */
export function label({ name }: Named): string {
  return name.replace(/^the /, "");
}

export function trainingOpponent(
  experiment: Experiment,
  flock: FlockName,
  generation: number,
): Named {
  const other = rivalOf(flock);
  return experiment.flocks.red.evolve && generation > 0
    ? { name: `an earlier best of ${other}`, colour: other }
    : opponent(experiment, flock);
}
